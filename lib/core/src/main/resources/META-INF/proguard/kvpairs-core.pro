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

# A Jackson node is told from a list by its name.
-keepnames class **.jackson.databind.node.*

# Only compilers read these.
-dontwarn org.jspecify.annotations.**
