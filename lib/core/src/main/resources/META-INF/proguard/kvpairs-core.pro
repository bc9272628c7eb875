# convertRecords takes its keys from the names of a record's components, and calls their accessors.
-keepattributes Record
-keepclassmembers public class * extends java.lang.Record {
    private final <fields>;
    public *** *();
}

# EnumSet finds the constants by this method.
-keepclassmembers enum dev.kvpairs.** {
    public static **[] values();
}

# These are reached by their names.
-keep class dev.kvpairs.internal.build.OpenContainer {
    java.lang.Object owner;
}
-keep class dev.kvpairs.CoreBridge
-keep,includedescriptorclasses class dev.kvpairs.internal.view.*, dev.kvpairs.internal.scalar.*, dev.kvpairs.internal.write.EncodedKey {
    int write*(...);
    boolean takes(java.lang.Object);
}

# ProGuard would merge this class into its subclass, and leave references to it behind.
-keep,allowobfuscation class dev.kvpairs.internal.tree.SlotList

# A Jackson node is told from a list by its name.
-keepnames class **.jackson.databind.node.*

# Jackson and Java's serialization find these by reflection.
-keepattributes RuntimeVisibleAnnotations
-keepclassmembers class dev.kvpairs.* {
    @com.fasterxml.jackson.annotation.* <methods>;
    *** writeReplace();
    void readObject(java.io.ObjectInputStream);
}
-if class **.jackson.databind.ObjectMapper
-keep class dev.kvpairs.internal.jackson.* { public <init>(); }
-keep class dev.kvpairs.SerializedJson { *; }

# These are optional.
-dontwarn org.jspecify.annotations.**, com.fasterxml.jackson.**, tools.jackson.**
