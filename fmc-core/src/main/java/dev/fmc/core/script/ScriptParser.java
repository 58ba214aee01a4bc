package dev.fmc.core.script;

import dev.fmc.core.Limits;
import dev.fmc.core.Location;
import dev.fmc.core.Signature;
import dev.fmc.core.SyntaxError;
import dev.fmc.core.SyntaxWarning;
import dev.fmc.core.Type;
import dev.fmc.core.lexical.Cursor;
import dev.fmc.core.lexical.Hints;
import dev.fmc.core.lexical.Names;
import dev.fmc.core.lexical.Spelling;
import dev.fmc.core.metering.Budget;
import dev.fmc.core.nameless.Node;
import dev.fmc.core.nameless.Nodes;
import dev.fmc.core.nameless.Origin;
import dev.fmc.core.syntax.Notation;
import dev.fmc.core.syntax.SlipCollector;
import dev.fmc.core.syntax.Slips;
import dev.fmc.core.syntax.TermParser;
import dev.fmc.core.syntax.TextFiles;
import dev.fmc.core.syntax.TypeParser;
import io.vavr.collection.Seq;
import io.vavr.control.Either;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Reads scripts.
 *
 * <pre>{@code
 * script = { "def" name [":" type] "=" term | "location" name ":" (type "*" | "?") }
 * }</pre>
 */
public final class ScriptParser {
    /** What a definition keeps allocated, beyond its body. */
    private static final int DEFINITION_COST = 64;

    /** A definition of the text, with the offset of its name and of the first use of each name in its body. */
    private record Written(Definition definition, int offset, Map<String, Integer> uses) {}

    private final Cursor in;
    private final Signature signature;
    private final Slips slips;
    private final List<Written> written = new ArrayList<>();
    private Definitions script;
    private long size;

    private ScriptParser(Cursor in, Signature signature, Slips slips, Definitions script) {
        this.slips = slips;
        this.in = in;
        this.signature = signature;
        this.script = script;
    }

    public static Either<SyntaxError, Definitions> parse(String text, Signature signature, Limits limits) {
        return parse(text, Definitions.empty(), signature, limits);
    }

    /** A library with what a text adds to it. The text may use the library's names. */
    public static Either<SyntaxError, Definitions> parse(
            String text, Definitions library, Signature signature, Limits limits) {
        return Cursor.parse(text, limits, in -> new ScriptParser(in, signature, Slips.IGNORED, library).linked());
    }

    /** What is legal in a text that {@link #parse} reads, but almost surely a slip. */
    public static Either<SyntaxError, Seq<SyntaxWarning>> warnings(
            String text, Definitions library, Signature signature, Limits limits) {
        return Cursor.parse(text, limits, in -> {
            SlipCollector slips = new SlipCollector(signature, in.budget());
            Definitions script = new ScriptParser(in, signature, slips, library).linked();
            script.declarations().forEach(declaration -> slips.declared(declaration.location()));
            return slips.warnings(
                    text, name -> script.own(name) != null || Prelude.names().contains(name));
        });
    }

    /** The text of a file. */
    public static Either<SyntaxError, String> read(Path file, Limits limits) throws IOException {
        return TextFiles.read(file, limits);
    }

    /** Refuses a signature whose words a script would read as its keywords. */
    public static Signature admit(Signature signature) {
        for (String keyword : Notation.KEYWORDS) {
            if (signature.constant(keyword).isDefined()
                    || signature
                            .carriers()
                            .exists(carrier -> carrier.type().name().equals(keyword))) {
                throw new IllegalArgumentException(
                        keyword + " is a keyword of scripts, so no constant can be written with it");
            }
        }
        return signature;
    }

    /** Read once for all threads, so an interruption of the first must not stop it. */
    static Seq<Definition> prelude(String text) {
        return Budget.orThrow(Cursor.parse(
                text,
                Budget.uninterruptible(Limits.none()),
                in -> new ScriptParser(in, Signature.standard(), Slips.IGNORED, Definitions.empty())
                        .items()
                        .script
                        .own()));
    }

    private Definitions linked() {
        Seq<String> taken = script.preludeUses();
        items().written.forEach(definition -> link(definition, taken));
        return script;
    }

    private ScriptParser items() {
        in.reserve(Notation.KEYWORDS);
        while (in.peek() != Cursor.END) {
            in.budget().spend(DEFINITION_COST);
            if (in.acceptWord("def")) {
                definition();
            } else if (in.acceptWord("location")) {
                declaration();
            } else {
                throw in.expected("'def' or 'location'" + Hints.COMMENTS.at(in, in.offset()));
            }
        }
        return this;
    }

    private void definition() {
        int start = in.offset();
        Origin place = in.origin();
        boolean quoted = in.atQuotedName();
        String name = in.name();
        // Checking names its instances without a host's signature, so in backquotes only a standard constant is
        // refused.
        if ((quoted ? Signature.standard() : signature).constant(name).isDefined()) {
            throw in.expectedAt(start, "a name that no constant has");
        } else if (!quoted && name.equals("_")) {
            throw in.expectedAt(start, "a name: _ binds nothing");
        }
        Definition earlier = script.own(name);
        if (earlier != null) {
            String where = earlier.origin().position().fold(() -> "", position -> ", at " + position);
            throw in.expectedAt(start, "a new name: this one is already defined" + where);
        }
        in.enter(name);
        if (in.at(":=") || in.at("::")) {
            throw in.expected("'=' before a body, or one ':' before a type");
        }
        Type type =
                in.accept(":") ? new TypeParser(in, signature, slips).typeBefore("'='", () -> in.peek() == '=') : null;
        if (!in.accept("=")) {
            throw in.expected("':' or '='"
                    + (in.atName() || in.at("(") ? ": a definition pops its arguments, as in def f = <x>.<y>.M" : ""));
        }
        Map<String, Integer> uses = new LinkedHashMap<>();
        Node body = TermParser.body(in, signature, slips, uses);
        size += 1 + body.size();
        in.budget().checkSize(size);
        in.enter(null);
        Definition definition = new Definition(name, type, body, new Origin(name, false, place.line(), place.column()));
        written.add(new Written(definition, start, uses));
        script = script.with(definition);
    }

    private void declaration() {
        int start = in.offset();
        if (in.peek() == ':') {
            throw in.expected("a name: the main location cannot be declared");
        }
        Location location = Location.of(in.name());
        if (location.isMain()) {
            throw in.expectedAt(start, "another name: the main location cannot be declared");
        }
        in.expect(":");
        Type entry = in.accept("?")
                ? null
                : new TypeParser(in, signature, slips).typeBefore("'*'", () -> in.accept("*") || in.accept("⋆"));
        Declaration declaration = new Declaration(location, entry);
        Declaration earlier = script.declaration(location);
        if (earlier != null && !earlier.equals(declaration)) {
            throw in.expectedAt(start, "a new location: this one is already declared with another type");
        }
        script = script.with(declaration);
    }

    /** Requires that a definition calls only what is defined, and takes no name from under the library. */
    private void link(Written item, Seq<String> takenFromPrelude) {
        Definition definition = item.definition();
        if (takenFromPrelude.contains(definition.name())) {
            throw in.expectedAt(item.offset(), "another name: the script that this extends uses the prelude's");
        }
        item.uses().forEach((name, offset) -> {
            if (script.own(name) == null && !Prelude.names().contains(name)) {
                in.enter(definition.name());
                throw in.expectedAt(offset, "a variable, a constant or a definition" + hint(name, definition));
            }
        });
    }

    private String hint(String unknown, Definition definition) {
        List<String> known = new ArrayList<>();
        Nodes.forEachAction(definition.body(), node -> true, action -> {
            if (action instanceof Node.Pop pop && !pop.name().equals("_")) {
                known.add(pop.name());
            }
        });
        if (Hints.isAbstraction(unknown)) {
            return ": " + Hints.ABSTRACTION;
        } else if (known.contains(unknown)) {
            return ": the pop of " + Names.spell(unknown) + " is not in scope here";
        }
        script.own().forEach(other -> known.add(other.name()));
        Prelude.names().forEach(known::add);
        signature.constants().forEach(constant -> known.add(constant.toString()));
        return Spelling.nearest(unknown, known).fold(() -> "", nearest -> "; did you mean " + nearest + "?");
    }
}
