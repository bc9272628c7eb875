# The runtime makes the providers, fills their fields, and picks them by their annotations and type arguments.
-keepattributes RuntimeVisibleAnnotations, Signature
-keep class dev.kvpairs.jaxrs.** { *; }
