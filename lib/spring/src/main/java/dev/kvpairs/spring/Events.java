package dev.kvpairs.spring;

import dev.kvpairs.internal.web.Blame;
import java.util.Optional;
import org.springframework.core.ResolvableType;
import org.springframework.http.codec.ServerSentEvent;

/** Has views write the data of server-sent events in WebFlux, whose writer sends text as it is. */
final class Events {
    private Events() {}

    /** {@code element}, which is an event or its data, with that data as text if views write it. */
    static Object withText(Object element, ResolvableType declared, Bodies bodies, Blame blame) {
        if (!(element instanceof ServerSentEvent<?> event)) {
            return Bodies.isShown(element.getClass(), declared)
                    ? bodies.oneLine().encode(Bodies.show(element, Bodies.typeOf(declared), blame))
                    : element;
        }
        Object data = event.data();
        if (data == null) {
            return event;
        }
        ServerSentEvent.Builder<Object> copy =
                ServerSentEvent.builder(withText(data, declared.getGeneric(), bodies, blame));
        Optional.ofNullable(event.id()).ifPresent(copy::id);
        Optional.ofNullable(event.event()).ifPresent(copy::event);
        Optional.ofNullable(event.retry()).ifPresent(copy::retry);
        Optional.ofNullable(event.comment()).ifPresent(copy::comment);
        return copy.build();
    }
}
