package dev.fmc.machine.memory;

import dev.fmc.core.metering.Budget;
import dev.fmc.machine.code.Code;
import dev.fmc.machine.code.Value;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The values that come to nil, such as the closure of {@code a.a} where {@code a} is nil. Answers are remembered, as
 * following every call could take exponential work.
 */
final class NilSearch {
    private static final int VISIT_COST = 4;

    private final Budget budget;
    private final IdentityHashMap<Value.Closure, Boolean> answers = new IdentityHashMap<>(2);

    NilSearch(Budget budget) {
        this.budget = budget;
    }

    boolean contains(Value value) {
        Boolean answer = known(value);
        return answer == null ? search((Value.Closure) value) : answer;
    }

    /** Looks depth first for an action. If there is one, every closure on the path has it. */
    private boolean search(Value.Closure root) {
        Deque<Value.Closure> path = new ArrayDeque<>();
        Deque<Code> rests = new ArrayDeque<>();
        path.push(root);
        rests.push(root.code);
        while (!path.isEmpty()) {
            budget.spend(VISIT_COST);
            Code code = rests.pop();
            if (code == Code.END) {
                answers.put(path.pop(), true);
            } else if (!(code instanceof Code.Call call)) {
                break;
            } else {
                rests.push(call.next);
                Value called = path.element().env.get(call.index, budget);
                Boolean nil = known(called);
                if (nil == null) {
                    path.push((Value.Closure) called);
                    rests.push(path.element().code);
                } else if (!nil) {
                    break;
                }
            }
        }
        path.forEach(closure -> answers.put(closure, false));
        return path.isEmpty();
    }

    /** Null for a closure that starts with a call and has not been searched. */
    private @Nullable Boolean known(Value value) {
        if (value instanceof Value.Closure closure && closure.code instanceof Code.Call) {
            return answers.get(closure);
        }
        return value instanceof Value.Quoted quoted && quoted.node.size() == 0;
    }
}
