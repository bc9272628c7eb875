-- The total is text because NUMERIC has one fixed scale, and an order keeps the scale it was given.
CREATE TABLE orders (
    id BIGINT GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    customer VARCHAR NOT NULL,
    total VARCHAR NOT NULL,
    paid BOOLEAN NOT NULL,
    note VARCHAR,
    error VARCHAR
);
