package dev.kvpairs.jackson;

import com.fasterxml.jackson.annotation.JsonAnyGetter;
import com.fasterxml.jackson.annotation.JsonAnySetter;
import com.fasterxml.jackson.annotation.JsonBackReference;
import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonIdentityInfo;
import com.fasterxml.jackson.annotation.JsonIdentityReference;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonIncludeProperties;
import com.fasterxml.jackson.annotation.JsonManagedReference;
import com.fasterxml.jackson.annotation.JsonMerge;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.annotation.ObjectIdGenerators;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;

/** An application's classes that nothing binds. Each uses a feature for which Jackson looks at its own serializers. */
final class Beans {
    private Beans() {}

    static List<Object> all() {
        return List.of(
                new Trimmed(),
                new Reshaped(),
                new Unwrapped(),
                new Parent(),
                new Ring(),
                new NamedRing(),
                new Tagged(),
                new Scalars(),
                new Open(),
                new Outer(),
                new Defaults(),
                new Line(new Point(), List.of(new Code("a"))),
                new Failed(new Point()));
    }

    public static class Point {
        public int x = 1;
        public int y = 2;
    }

    public record Line(@JsonUnwrapped Point start, List<Code> codes) {}

    public record Code(@JsonValue String text) {
        @JsonCreator
        public Code {}
    }

    public enum Size {
        SMALL,
        LARGE
    }

    public static class Trimmed {
        @JsonIgnoreProperties("x")
        public Point ignored = new Point();

        @JsonIncludeProperties("x")
        public List<Point> included = List.of(new Point());
    }

    public static class Reshaped {
        @JsonFormat(shape = JsonFormat.Shape.ARRAY)
        public Point point = new Point();

        @JsonFormat(shape = JsonFormat.Shape.NUMBER)
        public Size size = Size.LARGE;
    }

    public static class Half {
        @JsonUnwrapped(prefix = "b_")
        public Point point = new Point();
    }

    public static class Unwrapped {
        @JsonUnwrapped(prefix = "a_")
        public Half half = new Half();

        @JsonUnwrapped(prefix = "c_")
        public AtomicReference<Point> held = new AtomicReference<>(new Point());

        @JsonUnwrapped
        public Code code = new Code("a");
    }

    public static class Parent {
        @JsonManagedReference
        public List<Child> children = new ArrayList<>(List.of(new Child()));
    }

    public static class Child {
        @JsonBackReference
        public Parent parent;

        public boolean isAdopted() {
            return parent != null;
        }

        public void setAdopted(boolean unused) {}
    }

    @JsonIdentityInfo(generator = ObjectIdGenerators.IntSequenceGenerator.class)
    public static class Ring {
        public Ring next = this;
    }

    @JsonIdentityInfo(generator = ObjectIdGenerators.PropertyGenerator.class, property = "name")
    public static class NamedRing {
        public String name = "a";

        @JsonIdentityReference(alwaysAsId = true)
        public List<NamedRing> all = List.of(this);
    }

    @JsonSubTypes(@JsonSubTypes.Type(value = Square.class, name = "square"))
    public interface Figure {}

    public static class Square implements Figure {
        public int side = 3;
    }

    public static class Tagged {
        @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, include = JsonTypeInfo.As.EXTERNAL_PROPERTY, property = "kind")
        public Figure beside = new Square();

        @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, include = JsonTypeInfo.As.WRAPPER_OBJECT)
        public List<Figure> wrapped = List.of(new Square());

        @JsonTypeInfo(use = JsonTypeInfo.Id.DEDUCTION)
        public Figure deduced = new Square();
    }

    public static class Scalars {
        @JsonInclude(JsonInclude.Include.NON_EMPTY)
        public Code empty = new Code("");

        public Map<Code, Size> byCode = Map.of(new Code("a"), Size.SMALL);
        public EnumMap<Size, Integer> bySize = new EnumMap<>(Map.of(Size.LARGE, 1));
    }

    public static class Open {
        @JsonAnyGetter
        @JsonAnySetter
        public Map<String, Point> rest = new LinkedHashMap<>(Map.of("a", new Point()));
    }

    public static class Outer {
        public Inner inner = new Inner();

        public class Inner {
            public int depth = 1;
        }
    }

    public static class Defaults {
        @JsonSetter(nulls = Nulls.AS_EMPTY)
        public Point filled;

        @JsonMerge
        public Point merged = new Point();
    }

    public static class Failed extends RuntimeException {
        public Point at;

        public Failed() {
            this(null);
        }

        Failed(Point at) {
            super("failed", null, false, false);
            this.at = at;
        }
    }
}
