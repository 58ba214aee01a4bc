package dev.fmc.types.generics;

import dev.fmc.core.Literal;
import dev.fmc.core.Type;
import dev.fmc.core.metering.Budget;
import dev.fmc.core.metering.Sizes;
import dev.fmc.core.nameless.Node;
import dev.fmc.core.script.Definition;
import dev.fmc.core.script.Definitions;
import dev.fmc.types.inference.Annotations;
import dev.fmc.types.sharing.TypeTable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Makes a definition of each instance that a script needs: one for each definition and type. */
public final class Instances {
    private static final int INSTANCE_COST = 30;

    private final ScriptOutline outline;
    private final TypeTable types;
    private final Budget budget;
    /** By the index of the definition, in the order in which they were asked for. */
    private final List<List<Instance>> ofMember = new ArrayList<>();

    private final Map<Key, Instance> byType = new HashMap<>();
    private final Deque<Instance> unread = new ArrayDeque<>();
    private long size;

    /** Equal types are one object here. */
    private record Key(ScriptMember member, Type type) {
        @Override
        @SuppressWarnings("ReferenceEquality")
        public boolean equals(@Nullable Object other) {
            return other instanceof Key that && member == that.member && type == that.type;
        }

        @Override
        public int hashCode() {
            return 31 * member.index + System.identityHashCode(type);
        }
    }

    private static final class Instance {
        final Typing typing;
        final Type type;
        final TypeVariables values;
        final List<Instance> callees;
        String name;

        Instance(Typing typing, Type type, Budget budget) {
            this.typing = typing;
            this.type = type;
            this.values = new TypeVariables(typing.type, type, budget);
            this.callees = new ArrayList<>(typing.uses.size());
            this.name = typing.member.name();
        }
    }

    private Instances(ScriptOutline outline, TypeTable types, Budget budget) {
        this.outline = outline;
        this.types = types;
        this.budget = budget;
        outline.members.forEach(member -> ofMember.add(new ArrayList<>(1)));
    }

    /**
     * The script with no generics, not yet checked by the kernel. A generic that is never used has the instance at its
     * least type. Throws a rejection if the script is ill typed.
     */
    public static Definitions of(Definitions script, Budget budget) {
        TypeTable types = new TypeTable(budget);
        ScriptOutline outline = new ScriptOutline(script, types, budget);
        new GroupSolver(new Attempts(outline, types, budget)).solveAll();
        Instances instances = new Instances(outline, types, budget);
        instances.discover();
        instances.name();
        return instances.write();
    }

    private void discover() {
        if (outline.defines(Definitions.MAIN)) {
            require(outline.member(Definitions.MAIN));
        }
        outline.members.stream().filter(member -> member.onlyType() != null).forEach(this::require);
        for (int i = outline.groups.size() - 1; i >= 0; i--) {
            ScriptMember root = outline.groups.get(i).root();
            if (root.own && ofMember.get(root.index).isEmpty()) {
                require(root);
            }
        }
    }

    /** Asks for the least instance of a definition, and for all that this needs. */
    private void require(ScriptMember member) {
        instance(member.least(), member.least().type);
        while (!unread.isEmpty()) {
            Instance next = unread.remove();
            for (Typing.Use use : next.typing.uses) {
                Typing typing = use.typing() == null ? use.callee().least() : use.typing();
                next.callees.add(instance(typing, next.values.in(use.type())));
            }
        }
    }

    private Instance instance(Typing typing, Type type) {
        return byType.computeIfAbsent(new Key(typing.member, types.canonical(type)), key -> {
            size = Sizes.add(size, typing.member.definition.body().size());
            budget.checkSize(size);
            budget.spend(INSTANCE_COST);
            Instance instance = new Instance(typing, key.type(), budget);
            ofMember.get(typing.member.index).add(instance);
            unread.add(instance);
            return instance;
        });
    }

    /** Several instances of {@code f} are {@code f_1}, {@code f_2} and so on, but the least of {@code main} is {@code main}. */
    private void name() {
        for (ScriptMember member : outline.members) {
            List<Instance> instances = ofMember.get(member.index);
            int first = instances.size() == 1 || member.name().equals(Definitions.MAIN) ? 1 : 0;
            int number = 0;
            for (Instance instance : instances.subList(Math.min(first, instances.size()), instances.size())) {
                do {
                    budget.spend(1);
                    instance.name = member.name() + "_" + ++number;
                } while (outline.defines(instance.name));
            }
        }
    }

    private Definitions write() {
        Definitions script = outline.script.declarations().foldLeft(Definitions.empty(), Definitions::with);
        for (List<Instance> instances : ofMember) {
            for (Instance instance : instances) {
                Definition general = instance.typing.member.definition;
                script = script.with(new Definition(instance.name, instance.type, body(instance), general.origin()));
            }
        }
        return script;
    }

    private Node body(Instance instance) {
        ScriptMember member = instance.typing.member;
        Literal literal = member.literal;
        if (literal != null) {
            return new Node.Const(literal, Node.nil(), ((Node.Action) member.definition.body()).origin());
        }
        Iterator<Instance> callees = instance.callees.iterator();
        return Annotations.write(
                member.definition.body(),
                instance.typing.annotations.stream().map(instance.values::in).iterator(),
                name -> outline.member(name).onlyType() == null ? callees.next().name : name,
                budget);
    }
}
