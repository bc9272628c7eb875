package dev.kvpairs.internal.view;

import dev.kvpairs.internal.fault.Fault;
import dev.kvpairs.internal.map.Mapper;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The members that a client has asked for at one place. It lives for one call of {@code select}. */
final class Selection {
    /** The mapper whose bindings the selection reaches into. */
    final Mapper mapper;

    private final Map<String, Selection> members = new LinkedHashMap<>();

    /** The cases of a {@code oneOf} may lead to one view in many ways, which would take exponential time. */
    private final Map<ViewDefinition, ViewDefinition> chosen = new HashMap<>(2);

    private boolean isWhole;
    private boolean isTaken;

    Selection(Mapper mapper) {
        this.mapper = mapper;
    }

    Selection add(String name) {
        return members.computeIfAbsent(name, unused -> new Selection(mapper));
    }

    boolean namesMembers() {
        return !members.isEmpty();
    }

    void makeWhole() {
        isWhole = true;
    }

    /** What is asked of the member {@code name}, which is now known to exist. Null if it is not asked for. */
    @Nullable
    Selection take(String name) {
        Selection member = members.get(name);
        if (member != null) {
            member.isTaken = true;
        }
        return member;
    }

    ViewDefinition of(ViewDefinition view) {
        ViewDefinition known = chosen.get(view);
        if (known == null) {
            // This is done even for a member that is asked for whole, since any names below it must be looked up.
            Parts parts = view.parts().select(this);
            known = isWhole ? view : view.with(parts);
            chosen.put(view, known);
        }
        return known;
    }

    void checkAllTaken() {
        members.forEach((name, member) -> {
            try {
                if (!member.isTaken) {
                    throw Fault.inQuery("a field that this response has", "an unknown name");
                }
                member.checkAllTaken();
            } catch (Fault fault) {
                throw fault.under(name);
            }
        });
    }
}
