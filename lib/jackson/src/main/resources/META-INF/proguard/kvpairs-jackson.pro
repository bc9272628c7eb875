# Jackson finds the modules as services.
-keep class dev.kvpairs.jackson.*Module { public <init>(); }

# An application has one of the two Jacksons.
-dontwarn dev.kvpairs.jackson.**
