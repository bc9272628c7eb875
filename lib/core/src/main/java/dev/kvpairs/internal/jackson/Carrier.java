package dev.kvpairs.internal.jackson;

import dev.kvpairs.JsonValue;

/**
 * Wraps a tree on its way through the tree's private {@code @JsonValue} and {@code @JsonCreator} methods, and tells
 * Jackson which writer and reader to use. These annotations have elements, so on the public types they would make javac
 * warn every user who has no Jackson.
 */
@com.fasterxml.jackson.databind.annotation.JsonSerialize(using = Jackson2Writer.class)
@com.fasterxml.jackson.databind.annotation.JsonDeserialize(using = Jackson2Reader.class)
@tools.jackson.databind.annotation.JsonSerialize(using = Jackson3Writer.class)
@tools.jackson.databind.annotation.JsonDeserialize(using = Jackson3Reader.class)
public record Carrier(JsonValue tree) {}
