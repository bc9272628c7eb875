package dev.kvpairs.dsl

// What the compiler says of a pair that would otherwise fall back to the standard `to` and be dropped unseen.

private const val KEY_AND_MAP =
    "A key must be a String that is not nullable. For a map inside a block, write mapOf(Pair(key, value))."

internal const val NOT_A_MEMBER = "This pair would be dropped. $KEY_AND_MAP"

internal const val NOT_A_NUMBER = "This pair would be dropped: num takes numbers, text and collections after `to`. " +
    "Write put(key, value) to check the value when it runs. $KEY_AND_MAP"

internal const val NOT_A_BOOLEAN = "This pair would be dropped: bool takes booleans, numbers, text and collections " +
    "after `to`. Write put(key, value) to check the value when it runs. $KEY_AND_MAP"

internal const val PAIR_IN_ARRAY =
    "This pair would be dropped: an array has no keys. Write add(value), or obj { key to value }."

internal const val LAMBDA_AS_VALUE = "A lambda is not a value. Write obj or arr for a nested block, or call the lambda."

internal const val NOT_A_GETTER =
    "This pair would be dropped: a view takes a getter after `to`, as in \"id\" to { it.id }. $KEY_AND_MAP"

internal fun misuse(message: String): Nothing = throw UnsupportedOperationException(message)
