package dev.fmc.types.script;

import static java.util.Objects.requireNonNull;

import dev.fmc.core.Limits;
import dev.fmc.core.metering.Budget;
import dev.fmc.core.nameless.Node;
import dev.fmc.core.nameless.Nodes;
import dev.fmc.core.nameless.Substitution;
import dev.fmc.core.script.Definition;
import dev.fmc.core.script.Definitions;
import java.util.stream.Stream;

/** Knows the instances of {@code times} and {@code for} by their bodies, so also in a script that was printed and read. */
final class Recursors {
    private static final String BRANCH = "branch";

    private Recursors() {}

    static boolean isOne(Definition definition, Definitions script) {
        return Stream.of("times", "for").anyMatch(recursor -> isInstance(definition, recursor, script));
    }

    private static boolean isInstance(Definition definition, String recursor, Definitions script) {
        if (definition.body().size() != ofPrelude(recursor).size()) {
            return false;
        }
        Node renamed = Substitution.apply(
                Substitution.Instance.withFree(
                        definition.body(),
                        name -> new Substitution.Name(
                                name.equals(definition.name()) ? recursor : isBranch(name, script) ? BRANCH : "other")),
                Budget.uninterruptible(Limits.none()));
        return Nodes.erase(renamed).equals(ofPrelude(recursor));
    }

    private static boolean isBranch(String name, Definitions script) {
        Node body = requireNonNull(script.own(name)).body();
        return body.size() == ofPrelude(BRANCH).size() && Nodes.erase(body).equals(ofPrelude(BRANCH));
    }

    private static Node ofPrelude(String name) {
        return requireNonNull(Definitions.empty().resolve(name)).body();
    }
}
