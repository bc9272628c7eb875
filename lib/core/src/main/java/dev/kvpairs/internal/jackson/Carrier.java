package dev.kvpairs.internal.jackson;

import dev.kvpairs.JsonValue;

/**
 * What a tree's private {@code @JsonValue} and {@code @JsonCreator} methods give and take. Annotations that have
 * elements stand here and not on the trees, where javac would warn every user who has no Jackson.
 */
@com.fasterxml.jackson.databind.annotation.JsonSerialize(using = Jackson2Writer.class)
@com.fasterxml.jackson.databind.annotation.JsonDeserialize(using = Jackson2Reader.class)
@tools.jackson.databind.annotation.JsonSerialize(using = Jackson3Writer.class)
@tools.jackson.databind.annotation.JsonDeserialize(using = Jackson3Reader.class)
public record Carrier(JsonValue tree) {}
