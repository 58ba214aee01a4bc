package dev.fmc.core.syntax;

import dev.fmc.core.Arrow;
import dev.fmc.core.BaseType;
import dev.fmc.core.Location;
import dev.fmc.core.MemoryType;
import dev.fmc.core.Signature;
import dev.fmc.core.Type;
import dev.fmc.core.lexical.Cursor;
import dev.fmc.core.lexical.Hints;
import dev.fmc.core.lexical.Names;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Reads types. The whole text, a pair of parentheses and a location's parentheses are all groups: entries with at most
 * one arrow among them.
 *
 * <p>Among entries, the {@link TypeWords} are read as the paper means them. Where one type must stand, or the signature
 * has a type so named, such a word is a name, as release 1.0.0 printed it.
 */
public final class TypeParser {
    private static final Hints HINTS = Hints.NONE
            .with("an arrow is written >, as in Z Z > Z", "->", "→")
            .with("an arrow inside another needs parentheses", ">", "⇒", "=>")
            .with("only blanks stand between entries, as in Z Z > Z", ",", "×", "*", ".");

    private record Entry(Location location, Type type) {}

    private record Ending(String name, BooleanSupplier isNext) {}

    private static final class Group {
        /** The location whose parentheses these are, if any. */
        final @Nullable Location location;
        /** Where the group's entries start. */
        final int start;
        /** Where its outputs start; negative until its arrow is read. */
        int arrow = -1;

        Group(@Nullable Location location, int start) {
            this.location = location;
            this.start = start;
        }
    }

    private final Cursor in;
    private final Signature signature;
    private final Slips slips;
    private final Deque<Group> groups = new ArrayDeque<>();
    private final List<Entry> entries = new ArrayList<>();
    private final Map<String, BaseType> bases = new HashMap<>(Map.of("Z", Type.Z, "B", Type.B));
    /** The size of all types read so far. */
    private long size;

    public TypeParser(Cursor in, Signature signature, Slips slips) {
        this.in = in;
        this.signature = signature;
        this.slips = slips;
    }

    /** A type that stands alone. */
    public Type type() {
        return typeBefore("the end of the text", () -> in.peek() == Cursor.END);
    }

    /** A type without parentheses, which ends where the test holds; errors call that place {@code end}. */
    public Type typeBefore(String end, BooleanSupplier atEnd) {
        return group(new Ending(end, atEnd));
    }

    /** A base type, or any type in parentheses. */
    public Type atom() {
        if (in.accept("(")) {
            return group(null);
        }
        if (!in.atName()) {
            throw in.expected("a base type, or an arrow in parentheses");
        }
        int start = in.offset();
        boolean quoted = in.atQuotedName();
        return base(in.name(), quoted, start);
    }

    /** With no ending, the group is in parentheses. */
    private Type group(@Nullable Ending ending) {
        groups.push(new Group(null, 0));
        while (!groups.isEmpty()) {
            Group group = groups.element();
            if (in.atName()) {
                named();
            } else if (in.accept("(")) {
                open(null);
            } else if (group.arrow < 0 && (in.accept(">") || in.accept("⇒") || in.accept("=>"))) {
                group.arrow = entries.size();
            } else if (groups.size() == 1 && ending != null) {
                if (!ending.isNext().getAsBoolean()) {
                    throw unexpectedIn(group, ending.name());
                }
                close();
            } else if (in.peek() == ')') {
                close();
                in.expect(")");
            } else {
                throw unexpectedIn(group, "')'");
            }
        }
        return entries.remove(0).type();
    }

    private RuntimeException unexpectedIn(Group group, String end) {
        return in.expected((group.arrow < 0 ? "a type, '>' or " : "a type or ") + end + HINTS.at(in, in.offset()));
    }

    private void named() {
        int start = in.offset();
        boolean quoted = in.atQuotedName();
        String name = in.name();
        boolean opens = in.isAdjacent() && in.peek() == '(';
        if (!quoted && name.charAt(0) > '~' && isWord(name, opens)) {
            int run = TypeWords.run(name);
            name.substring(0, run).codePoints().forEach(c -> add(base(Character.toString(c), false, start)));
            if (run > 0 && run < name.length()) {
                openAt(name.substring(run));
            }
        } else if (opens && (quoted || Names.mayBeLowerCase(name.codePointAt(0)))) {
            openAt(name);
        } else {
            slips.note(
                    opens && !TypeWords.isStandard(name),
                    start,
                    "only a lower-case name is a location, so this is a base type");
            add(base(name, quoted, start));
        }
    }

    /** Whether a name that was just taken is ε, a run of ℤ and 𝔹, or such a run and then a location. */
    private boolean isWord(String name, boolean opens) {
        int run = TypeWords.run(name);
        if (name.equals("ε")) {
            return true;
        } else if (run > 0 && run < name.length()) {
            return opens && Names.mayBeLowerCase(name.codePointAt(run));
        } else if (run == 0 && (opens || !TypeWords.isEmpty(name))) {
            return false;
        }
        boolean wholeText =
                groups.size() == 1 && entries.isEmpty() && groups.element().arrow < 0 && in.peek() == Cursor.END;
        return !wholeText
                && !signature.carriers().exists(carrier -> carrier.type().name().equals(name));
    }

    private BaseType base(String name, boolean quoted, int start) {
        in.budget().checkSize(++size);
        String plain = quoted ? name : name.equals("ℤ") ? "Z" : name.equals("𝔹") ? "B" : name;
        return bases.computeIfAbsent(plain, first -> {
            slips.note(!quoted && TypeWords.isMisleading(name), start, "this is the name of one base type");
            return BaseType.of(plain);
        });
    }

    private void add(BaseType type) {
        entries.add(new Entry(Location.MAIN, type));
    }

    private void openAt(String location) {
        in.expect("(");
        open(Location.of(location));
    }

    private void open(@Nullable Location location) {
        groups.push(new Group(location, entries.size()));
        in.budget().checkSize(groups.size());
    }

    /** Replaces the entries of the innermost group by what the group stands for. */
    private void close() {
        Group group = groups.pop();
        Location location = group.location == null ? Location.MAIN : group.location;
        List<Entry> own = entries.subList(group.start, entries.size());
        in.budget().spend(own.size());
        if (group.arrow >= 0) {
            in.budget().checkSize(++size);
            List<Entry> inputs = entries.subList(group.start, group.arrow);
            Collections.reverse(inputs);
            Arrow arrow = Arrow.of(memory(inputs), memory(entries.subList(group.arrow, entries.size())));
            own.clear();
            entries.add(new Entry(location, arrow));
        } else if (own.stream().allMatch(entry -> entry.location().isMain())
                && (group.location != null || own.size() == 1)) {
            own.replaceAll(entry -> new Entry(location, entry.type()));
        } else {
            throw in.expected(own.isEmpty() ? "a type" : "'>' between the inputs and the outputs");
        }
    }

    private MemoryType memory(List<Entry> side) {
        Map<Location, List<Type>> stacks = new HashMap<>();
        for (Entry entry : side) {
            stacks.computeIfAbsent(entry.location(), location -> new ArrayList<>())
                    .add(entry.type());
        }
        MemoryType memory = MemoryType.empty();
        for (Map.Entry<Location, List<Type>> stack : stacks.entrySet()) {
            // A stack type retains some 200 bytes.
            in.budget().spend(80);
            memory = memory.pushAll(stack.getKey(), stack.getValue());
        }
        return memory;
    }
}
