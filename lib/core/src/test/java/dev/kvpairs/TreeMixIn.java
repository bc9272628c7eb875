package dev.kvpairs;

import com.alibaba.fastjson2.JSONWriter;
import com.alibaba.fastjson2.annotation.JSONType;
import com.alibaba.fastjson2.writer.ObjectWriter;
import java.lang.reflect.Type;

/** An application's mix-in for fastjson2, which overlooks one that is written in Kotlin. */
@JSONType(serializer = TreeMixIn.Writer.class)
public interface TreeMixIn {
    final class Writer implements ObjectWriter<Object> {
        @Override
        public void write(JSONWriter out, Object tree, Object name, Type type, long features) {
            out.writeRaw(tree.toString());
        }
    }
}
