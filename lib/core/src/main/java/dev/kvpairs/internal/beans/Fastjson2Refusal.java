package dev.kvpairs.internal.beans;

import com.alibaba.fastjson2.JSONWriter;
import com.alibaba.fastjson2.writer.ObjectWriter;
import java.lang.reflect.Type;

/** Throws when fastjson2 is to write a tree. */
public final class Fastjson2Refusal implements ObjectWriter<Object> {
    @Override
    public void write(JSONWriter out, Object value, Object name, Type type, long features) {
        throw Tripwire.refusal("fastjson2");
    }
}
