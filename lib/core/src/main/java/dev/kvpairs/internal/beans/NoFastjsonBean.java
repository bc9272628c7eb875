package dev.kvpairs.internal.beans;

import com.alibaba.fastjson2.annotation.JSONType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/**
 * Makes fastjson2 refuse to write a type. For trees it stands on their interface, since on a class it would beat the
 * application's mix-in.
 */
@JSONType(serializer = Fastjson2Refusal.class)
@Retention(RetentionPolicy.RUNTIME)
public @interface NoFastjsonBean {}
