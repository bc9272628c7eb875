package dev.kvpairs.bench;

import static com.dslplatform.json.CompiledJson.ObjectFormatPolicy.MINIMAL;
import static com.dslplatform.json.JsonAttribute.IncludePolicy.ALWAYS;

import com.dslplatform.json.CompiledJson;
import com.dslplatform.json.JsonAttribute;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A flat shape, of prose and doubles. */
@CompiledJson
public record Feed(String cursor, List<Post> posts) {
    @CompiledJson(objectFormatPolicy = MINIMAL)
    public record Post(
            long id,
            String author,
            String text,
            @JsonAttribute(includeToMinimal = ALWAYS) List<String> tags,
            @JsonAttribute(includeToMinimal = ALWAYS) int likes,
            double score,
            double latitude,
            double longitude,
            @JsonAttribute(includeToMinimal = ALWAYS) boolean pinned,
            @Nullable Long replyTo,
            @Nullable BigDecimal tip) {}
}
