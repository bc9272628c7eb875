package dev.kvpairs.internal.web;

import org.jspecify.annotations.Nullable;

/** Marks Jackson's exception around what a form has thrown that is no fault of the text. */
public interface FormFailure {
    /** What the form threw, which an adapter passes on as if the handler had thrown it. */
    @Nullable
    Throwable getCause();
}
