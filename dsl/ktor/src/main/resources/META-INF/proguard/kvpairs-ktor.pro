# The adapter reads the converters of a ContentNegotiation through these getters, and puts guards among them.
-keepclassmembers class io.ktor.*.plugins.contentnegotiation.* {
    public <init>(...);
    public *** getRegistrations*();
    public *** getContentType*();
    public *** getConverter*();
}
-keepclassmembers class io.ktor.server.application.PluginInstance {
    public *** getBuilder*();
}

# It warns if the converter of WebSockets would take a bound class for a bean.
-keepclassmembers class io.ktor.server.websocket.WebSockets {
    public *** getContentConverter();
}

# An application may have neither the client nor Netty, so their classes are told by the names of their packages.
-keepnames class io.ktor.client.plugins.contentnegotiation.ContentNegotiationConfig
-keepnames class io.ktor.server.plugins.contentnegotiation.ContentNegotiationConfig
-keepnames class * extends io.ktor.server.netty.NettyApplicationCall

# The size limit holds for a class that has a tree in a field, which the field's generic type tells.
-keepattributes Signature

# The client, Netty and OpenAPI are optional, and so is what only later versions of Ktor have.
-dontwarn dev.kvpairs.ktor.**
