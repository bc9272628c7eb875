package dev.kvpairs.internal.jackson;

import com.fasterxml.jackson.core.ObjectCodec;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.SerializationConfig;
import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/** A copy of an application's mapper that goes by the default mapping. Its {@code copy()} may refuse to make one. */
final class Jackson2Copy extends ObjectMapper {
    private static final long serialVersionUID = 1L;
    private static final Map<ObjectMapper, Jackson2Copy> COPIES = Collections.synchronizedMap(new WeakHashMap<>());

    private Jackson2Copy(ObjectMapper original) {
        super(original);
        registerModule(Jackson2Bindings.of(Bindings.DEFAULT));
    }

    /** The copy of the mapper that is behind a parser or a generator with this {@code codec}. */
    static Jackson2Copy behind(@Nullable ObjectCodec codec) {
        if ((codec instanceof ObjectReader reader ? reader.getFactory().getCodec() : codec)
                instanceof ObjectMapper original) {
            return COPIES.computeIfAbsent(original, Jackson2Copy::new);
        }
        throw new IllegalStateException("Cannot find the ObjectMapper, and so cannot apply views and forms");
    }

    /** A writer with all that a framework has configured for one call, such as a {@code @JsonView} or filters. */
    ObjectWriter writerLike(SerializationConfig call) {
        return _newWriter(call.with(getSerializationConfig().getAnnotationIntrospector()));
    }

    ObjectReader readerLike(DeserializationConfig call, JavaType type) {
        DeserializationConfig config = call.with(getDeserializationConfig().getAnnotationIntrospector());
        return _newReader(config, type, null, null, _injectableValues);
    }
}
