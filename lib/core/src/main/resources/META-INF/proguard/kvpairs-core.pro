# convertRecords takes its keys from the names of a record's components, and calls their accessors.
-keepattributes Record
-keepclassmembers public class * extends java.lang.Record {
    private final <fields>;
    public *** *();
}

# The JDK finds the constants of an enum, the application's or ours, by this method.
-keepclassmembers enum ** {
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

# ProGuard cannot resolve a call to a VarHandle or a MethodHandle. It warns, and leaves the old names of the arguments'
# classes in the call.
-dontwarn java.lang.invoke.VarHandle, java.lang.invoke.MethodHandle
-keep class dev.kvpairs.internal.tree.SlotList, dev.kvpairs.internal.view.ViewOutput

# A Jackson node is told from a list by its name.
-keepnames class **.jackson.databind.node.*

# Jackson and Java's serialization find these by reflection.
-keepattributes RuntimeVisibleAnnotations
-keepclassmembers class dev.kvpairs.*, dev.kvpairs.view.JsonBody {
    @com.fasterxml.jackson.annotation.* <methods>;
    *** writeReplace();
    void readObject(java.io.ObjectInputStream);
}
-keepclassmembers class dev.kvpairs.internal.jackson.* { public <init>(); }
-keep class dev.kvpairs.SerializedJson { *; }

# Gson, JSON-B and fastjson2 find these by reflection, and must not make a tree without its constructor.
-keep @interface dev.kvpairs.internal.beans.*
-keepclassmembers class dev.kvpairs.*, dev.kvpairs.view.JsonBody {
    private <init>();
    @com.google.gson.annotations.Expose <fields>;
}
-keepclassmembers class dev.kvpairs.internal.beans.*Refusal { *; }

# These are optional.
-dontwarn com.google.gson.**, jakarta.json.**, com.alibaba.fastjson2.**, dev.kvpairs.internal.beans.*Refusal
-dontwarn org.jspecify.annotations.**, com.fasterxml.jackson.**, tools.jackson.**
