package dev.kvpairs.internal.view;

import dev.kvpairs.internal.fault.Fault;
import dev.kvpairs.internal.map.Mapper;

/** Reads a list of fields. A field is a name, a name with a dot and a field, or a name with a list in brackets. */
final class SelectionParser {
    private static final int MAX_LENGTH = 4096;
    private static final int MAX_DEPTH = 32;

    private final String text;
    private int pos;

    private SelectionParser(String text) {
        this.text = text;
    }

    static Selection parse(String text, Mapper mapper) {
        if (text.length() > MAX_LENGTH) {
            throw Fault.inQuery("at most " + MAX_LENGTH + " characters of fields", "more");
        }
        SelectionParser parser = new SelectionParser(text);
        Selection all = new Selection(mapper);
        parser.list(all, 1);
        if (parser.pos < text.length()) {
            throw parser.unexpected("a comma");
        }
        return all;
    }

    private void list(Selection into, int depth) {
        do {
            field(into, depth);
        } while (skip(','));
    }

    private void field(Selection into, int depth) {
        if (depth > MAX_DEPTH) {
            throw Fault.inQuery("fields that are at most " + MAX_DEPTH + " deep", "deeper ones");
        }
        Selection member = into.add(name());
        if (skip('.')) {
            field(member, depth + 1);
        } else if (skip('(')) {
            list(member, depth + 1);
            if (!skip(')')) {
                throw unexpected("a comma or a closing bracket");
            }
        } else {
            member.makeWhole();
        }
    }

    private String name() {
        int start = pos;
        while (pos < text.length() && ",.()".indexOf(text.charAt(pos)) < 0) {
            pos++;
        }
        String name = text.substring(start, pos).strip();
        if (name.isEmpty()) {
            throw unexpected("a name");
        }
        return name;
    }

    private boolean skip(char sign) {
        if (pos == text.length() || text.charAt(pos) != sign) {
            return false;
        }
        do {
            pos++;
        } while (pos < text.length() && Character.isWhitespace(text.charAt(pos)));
        return true;
    }

    private Fault unexpected(String expected) {
        String found = pos == text.length() ? "nothing" : "something else at character " + (pos + 1);
        return Fault.inQuery(expected + " in the fields", found);
    }
}
