# These are known by name, as some are newer than the oldest libraries that the DSL runs on.
-keepnames class kotlin.UByte, kotlin.UShort, kotlin.UInt, kotlin.ULong, kotlin.Pair, kotlin.Unit
-keepnames class kotlin.time.Duration, kotlin.time.Instant, kotlin.uuid.Uuid
-keepnames class kotlinx.serialization.json.JsonIgnoreUnknownKeys, kotlinx.serialization.internal.EnumSerializer

# A value is written by its class at run time, which must still say that it is @Serializable or a value class.
-keepattributes RuntimeVisibleAnnotations, AnnotationDefault, Signature, InnerClasses
-keep @interface kotlinx.serialization.Serializable
-keep class kotlin.Metadata { *; }
-keep,allowobfuscation,allowshrinking @kotlinx.serialization.Serializable class **
-keepclassmembers @kotlinx.serialization.Serializable class ** {
    static *** Companion;
    static *** INSTANCE;
}
-keepclassmembers class ** {
    kotlinx.serialization.KSerializer serializer(...);
}
-keep,includedescriptorclasses,allowshrinking @kotlin.jvm.JvmInline class **
-keepclassmembers @kotlin.jvm.JvmInline class ** {
    private final <fields>;
    *** get*();
    *** constructor-impl(...);
    *** box-impl(...);
    *** unbox-impl();
}

# This annotation is for the compiler only, and no jar has it.
-dontwarn kotlin.jvm.internal.EnhancedNullability

# kotlinx-datetime is optional. Its classes and their conversions are found by name.
-keepnames class kotlinx.datetime.*
-keep class kotlinx.datetime.ConvertersKt { public static *** to*(...); }

# kotlinx-serialization-json is optional.
-dontwarn kotlinx.serialization.json.**
