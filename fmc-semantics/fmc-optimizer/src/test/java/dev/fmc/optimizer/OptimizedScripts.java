package dev.fmc.optimizer;

import static dev.fmc.core.testing.Terms.term;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fmc.core.Arrow;
import dev.fmc.core.Limits;
import dev.fmc.core.Location;
import dev.fmc.core.Signature;
import dev.fmc.core.Term;
import dev.fmc.core.metering.Budget;
import dev.fmc.core.nameless.Node;
import dev.fmc.core.nameless.Walk;
import dev.fmc.core.script.Declaration;
import dev.fmc.core.script.Definition;
import dev.fmc.core.script.ScriptParser;
import dev.fmc.core.script.ScriptWriter;
import dev.fmc.machine.Machine;
import dev.fmc.machine.Memory;
import dev.fmc.machine.Run;
import dev.fmc.machine.Streams;
import dev.fmc.optimizer.rounds.Optimized;
import dev.fmc.optimizer.rounds.Optimizer;
import dev.fmc.types.script.CheckedScript;
import dev.fmc.types.script.ScriptChecker;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;

/** A script before and after optimising. Making one asserts what holds of every result. */
record OptimizedScripts(CheckedScript before, CheckedScript after) {
    /** Also asserts that the result reads back from its text, and that each of its actions has an origin. */
    static OptimizedScripts of(String text) {
        OptimizedScripts scripts = of(check(text, Signature.standard()), Limits.defaults());
        assertThat(ScriptParser.parse(scripts.text(), Signature.standard(), Limits.defaults()))
                .contains(scripts.after.definitions());
        for (Definition definition : scripts.after.definitions().own()) {
            for (Walk walk = new Walk(definition.body()); walk.next(); ) {
                assertThat(walk.node() instanceof Node.Action action && action.origin() == null)
                        .isFalse();
            }
        }
        return scripts;
    }

    static OptimizedScripts of(CheckedScript before, Limits limits) {
        Optimized<CheckedScript> optimized = Optimizer.optimize(before, limits);
        CheckedScript after = optimized.result();
        assertThat(optimized.report().limit()).isEmpty();
        assertThat(optimized.report().sizeBefore()).isEqualTo(size(before));
        assertThat(optimized.report().sizeAfter()).isEqualTo(size(after)).isLessThanOrEqualTo(3 * size(before) + 100);
        assertThat(after.kept()).isEqualTo(before.kept());
        before.kept()
                .forEach(name -> assertThat(definition(after, name).signature())
                        .isEqualTo(definition(before, name).signature()));
        return new OptimizedScripts(before, after);
    }

    static CheckedScript check(String text, Signature signature) {
        return Budget.orThrow(ScriptChecker.check(
                Budget.orThrow(ScriptParser.parse(text, signature, Limits.defaults())), Limits.defaults()));
    }

    static Definition definition(CheckedScript script, String name) {
        return Objects.requireNonNull(script.definitions().own(name), name);
    }

    static long size(CheckedScript script) {
        return script.definitions().own().map(each -> each.body().size()).sum().longValue();
    }

    static Run run(CheckedScript script, String memory) {
        return Machine.of(script.definitions().link("main")).run(Memory.of(term(memory)));
    }

    List<String> names() {
        return after.definitions().own().map(Definition::name).toJavaList();
    }

    Term body(String name) {
        return definition(after, name).body().toTerm();
    }

    String text() {
        return ScriptWriter.describe(after.definitions(), Signature.standard());
    }

    /** Asserts that both end alike after the same actions on streams, and that a halting run is no longer. */
    Run agreeOn(String memory) {
        Run expected = run(before, memory);
        Run actual = run(after, memory);
        assertThat(expected.isHalted() || expected.isStuck()).isTrue();
        assertThat(List.of(actual.isHalted(), actual.isStuck()))
                .isEqualTo(List.of(expected.isHalted(), expected.isStuck()));
        if (expected.isHalted()) {
            assertThat(actual.memory()).isEqualTo(expected.memory());
            assertThat(actual.steps()).as(this::text).isLessThanOrEqualTo(expected.steps());
        }
        assertThat(streamActions(after, memory)).isEqualTo(streamActions(before, memory));
        return actual;
    }

    /** Asserts that the only functions pushed are the arms of branches. */
    OptimizedScripts isFirstOrder() {
        for (Definition definition : after.definitions().own()) {
            if (definition.signature() instanceof Arrow arrow) {
                assertThat(arrow.inputs().entries().appendAll(arrow.outputs().entries()))
                        .as(this::text)
                        .noneMatch(Arrow.class::isInstance);
            }
            Node previous = Node.nil();
            for (Walk walk = new Walk(definition.body()); walk.next(); previous = walk.node()) {
                if (walk.node() instanceof Node.Pop pop && pop.annotation() instanceof Arrow) {
                    assertThat(previous.kind()).as(this::text).isEqualTo(Node.Kind.IF);
                    assertThat(pop.rest())
                            .isInstanceOfSatisfying(
                                    Node.Bound.class,
                                    call -> assertThat(call.index()).isZero());
                }
            }
        }
        return this;
    }

    /** The pushes and pops on all declared locations, in their order. The host stands in for those stacks. */
    private static List<String> streamActions(CheckedScript script, String memory) {
        List<String> actions = new ArrayList<>();
        Memory whole = Memory.of(term(memory));
        Memory tracked = Memory.empty();
        for (Location location : whole.locations()) {
            boolean declared = script.definitions().declaration(location) != null;
            tracked = declared ? tracked : tracked.pushAll(location, whole.stack(location));
        }
        Streams streams = Streams.none();
        for (Declaration declaration : script.definitions().declarations()) {
            Location location = declaration.location();
            List<Term> stack = whole.stack(location).toJavaList();
            streams = streams.withOutput(location, entry -> {
                        actions.add("[" + entry + "]" + location);
                        stack.add(entry);
                    })
                    .withInput(location, new Iterator<Term>() {
                        @Override
                        public boolean hasNext() {
                            return !stack.isEmpty();
                        }

                        @Override
                        public Term next() {
                            actions.add(location + "<" + stack.get(stack.size() - 1) + ">");
                            return stack.remove(stack.size() - 1);
                        }
                    });
        }
        Machine.of(script.definitions().link("main")).run(tracked, streams);
        return actions;
    }
}
