package dev.fmc.types.inference;

import dev.fmc.core.LimitExceeded;
import dev.fmc.core.nameless.Node;
import dev.fmc.types.TypeError;
import dev.fmc.types.TypeError.Kind;
import dev.fmc.types.errors.ErrorDraft;
import dev.fmc.types.errors.Place;
import dev.fmc.types.errors.TypePhrases;
import io.vavr.collection.Vector;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Places an error where the user can act on it: in a body of the user's own, with the uses that led there. */
final class ErrorPlacement {
    private static final Map<String, String> USAGE = Map.of(
            "dip", "[x].[f].dip",
            "branch", "[else].[then].[condition].branch, where both do the same to each stack",
            "while", "[body].[test].while, where the test pushes a B and each round leaves the stacks as it found them",
            "times", "[body].[n].times, where the body leaves the stacks as it found them",
            "for",
                    "[body].[from].[until].for, where the body pops a Z and otherwise leaves the stacks as it found them",
            "fix", "[<self>.M].fix");

    private ErrorPlacement() {}

    static ErrorDraft at(BodyCopy body, int action, Kind kind, String headline) {
        BodyCopy entry = entry(body);
        boolean inPrelude = !entry.isOwn() && entry.user != null;
        BodyCopy own = inPrelude ? Objects.requireNonNull(entry.user) : body;
        ErrorDraft draft = inPrelude
                ? new ErrorDraft(kind, own.place(entry.use), "in the prelude's " + entry.definition() + ", " + headline)
                : new ErrorDraft(kind, own.place(action), headline);
        if (inPrelude && USAGE.containsKey(entry.definition())) {
            draft.hint("write " + USAGE.get(entry.definition()));
        }
        List<TypeError.Use> uses = new ArrayList<>();
        for (BodyCopy at = own; at.user != null; at = at.user) {
            Place use = at.user.place(at.use);
            uses.add(new TypeError.Use(Objects.requireNonNull(use.definition()), use.source()));
        }
        draft.uses = Vector.ofAll(uses);
        return draft;
    }

    /** The body itself if it is the user's, and otherwise that of the prelude through which the user's reached it. */
    static BodyCopy entry(BodyCopy body) {
        BodyCopy at = body;
        while (at.user != null && !at.user.isOwn()) {
            at = at.user;
        }
        return at;
    }

    static ErrorDraft circular(Binder binder) {
        return about(binder, Kind.CIRCULAR_TYPE, "the type of " + subject(binder) + " would have to contain itself")
                .hint(
                        binder.owner.definition() == null
                                ? "no term can be given to itself; recursion belongs in a script"
                                : "no term can be given to itself; to recurse, call a definition by its name");
    }

    static ErrorDraft incompatible(Binder binder) {
        return about(binder, Kind.INCOMPATIBLE_USES, "no type for " + subject(binder) + " fits all of its uses");
    }

    static ErrorDraft undetermined(Binder binder, LimitExceeded limit) {
        String headline = "no type was found for " + subject(binder) + "; " + remedy(binder);
        return about(binder, Kind.UNDETERMINED, headline).stopped(limit);
    }

    private static String remedy(Binder binder) {
        if (binder.node instanceof Node.Free use && !binder.owner.isOfPrelude(use.name())) {
            return "write a signature for " + TypePhrases.variable(use.name());
        }
        BodyCopy own = binder.owner;
        while (!own.isOwn() && own.user != null) {
            own = own.user;
        }
        boolean annotatable = own == binder.owner && binder.node instanceof Node.Pop;
        String definition = own.definition();
        if (definition != null && own.typeOf(definition) == null) {
            return "write a signature for " + TypePhrases.variable(definition)
                    + (annotatable ? ", or annotate this binder" : "");
        }
        return annotatable ? "annotate this binder" : "make each function that it gets a definition with a signature";
    }

    private static ErrorDraft about(Binder binder, Kind kind, String headline) {
        return at(binder.owner, binder.action, kind, headline).about(binder.name());
    }

    private static String subject(Binder binder) {
        String name = binder.name();
        return name != null ? TypePhrases.variable(name) : binder.owner.isOwn() ? "the value here" : "an operand";
    }
}
