# Spring finds the configuration by its name, and the beans by their annotations, names and type arguments.
-keepattributes RuntimeVisibleAnnotations, RuntimeVisibleParameterAnnotations, Signature, InnerClasses, EnclosingMethod
-keep class dev.kvpairs.spring.** { *; }

# MVC, WebFlux and springdoc are each optional.
-dontwarn dev.kvpairs.spring.**
