package dev.fmc.machine.code;

import dev.fmc.core.Literal;
import dev.fmc.core.Term;
import dev.fmc.core.metering.Budget;
import dev.fmc.core.metering.Sizes;
import dev.fmc.core.nameless.Assembler;
import dev.fmc.core.nameless.LinkedTerm;
import dev.fmc.core.nameless.Node;
import dev.fmc.core.nameless.Nodes;
import dev.fmc.core.nameless.Origin;
import dev.fmc.core.nameless.Walk;
import dev.fmc.core.script.Definition;
import dev.fmc.core.script.Definitions;
import io.vavr.control.Option;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * What the free variables of a script mean in a run. Only the definitions that runs reach are looked at. Thread-safe.
 */
public final class PreparedScript {
    /** The call of a definition, for machines that share the code of one script. */
    private static final class Entry extends LinkedTerm {
        private final PreparedScript script;

        Entry(String name, PreparedScript script) {
            super(new Node.Free(name, Node.nil()), script.definitions);
            this.script = script;
        }
    }

    private final Definitions definitions;
    private final Map<String, Routine> routines = new ConcurrentHashMap<>();
    /** For each definition that has been asked about, the literal that it stands for. */
    private final Map<String, Option<Literal>> literals = new ConcurrentHashMap<>();

    public PreparedScript(Definitions definitions) {
        this.definitions = definitions;
    }

    /** The script that a term is linked to, if any. */
    public static @Nullable PreparedScript of(Term term) {
        if (term instanceof Entry entry) {
            return entry.script;
        }
        Definitions definitions = Definitions.of(term);
        return definitions == null ? null : new PreparedScript(definitions);
    }

    /** As {@link Definitions#link}, for a machine that runs the routines of this very object. */
    public Term link(String name) {
        return new Entry(name, this);
    }

    /** Null if nothing has this name. */
    public @Nullable Routine routine(String name) {
        return routines.computeIfAbsent(name, absent -> {
            Definition definition = definitions.resolve(name);
            return definition == null ? null : new Routine(this, definition, null, null);
        });
    }

    /** What this occurrence of a name calls, if anything. */
    public @Nullable Routine callee(Node.Free call) {
        Routine routine = routine(call.name());
        return routine == null || definitions.own(call.name()) != null ? routine : routine.calledAt(call.origin());
    }

    /** A node of reach 0, with a literal for each name that stands for one. */
    public Node withLiterals(Node term, Budget budget) {
        boolean[] changes = {false};
        Nodes.forEachAction(term, node -> node.hasFree() && !changes[0], action -> {
            budget.spend(1);
            changes[0] = action instanceof Node.Free free && literal(free.name()) != null;
        });
        return changes[0] ? rewrite(term, null, budget) : term;
    }

    /** A copy with literals for their names, and with this origin for every action if there is one. */
    Node rewrite(Node term, @Nullable Origin site, Budget budget) {
        budget.checkSize(term.size());
        Assembler out = new Assembler(budget);
        for (Walk walk = new Walk(term); walk.next(); ) {
            out.at(site == null && walk.node() instanceof Node.Action action ? action.origin() : site);
            Literal literal = walk.node() instanceof Node.Free free ? literal(free.name()) : null;
            if (literal == null) {
                out.copy(walk);
            } else {
                out.constant(literal);
            }
        }
        return out.finish();
    }

    /** The actions in the script's own definitions that a term can reach. */
    long sizeFrom(Node term) {
        Set<String> seen = new HashSet<>();
        Deque<Node> pending = new ArrayDeque<>(List.of(term));
        long size = 0;
        while (!pending.isEmpty()) {
            for (String name : Nodes.freeVariables(pending.pop())) {
                Definition definition = seen.add(name) ? definitions.own(name) : null;
                if (definition != null) {
                    size = Sizes.add(size, definition.body().size());
                    pending.push(definition.body());
                }
            }
        }
        return size;
    }

    /** Follows bodies that are one name to one that is one literal. Each link of such a chain is followed once. */
    private @Nullable Literal literal(String name) {
        Set<String> chain = new HashSet<>();
        Option<Literal> found = literals.get(name);
        for (String link = name; found == null; ) {
            Definition definition = definitions.own(link);
            if (definition == null || definition.body().size() != 1 || !chain.add(link)) {
                found = Option.none();
            } else if (definition.body() instanceof Node.Free next) {
                link = next.name();
                found = literals.get(link);
            } else {
                found = Option.of(definition.body().asLiteral());
            }
        }
        for (String link : chain) {
            literals.put(link, found);
        }
        return found.getOrNull();
    }
}
