package dev.fmc.bench.normalizer;

import dev.fmc.core.Limits;
import dev.fmc.core.Location;
import dev.fmc.core.Term;
import dev.fmc.core.nameless.Node;
import dev.fmc.reduction.Reducer;
import java.util.List;

/**
 * The λ-terms that are measured, and their normal forms. Numerals and trees follow András Kovács's
 * normalization-bench; any other name is a file of lambda-n-ways.
 */
final class Workloads {
    static final Reducer REDUCER = Reducer.beta().within(Limits.none());

    private static final String DEFINITIONS = """
            let n2 = \\s.\\z.s (s z);
                n5 = \\s.\\z.s (s (s (s (s z))));
                mul = \\a.\\b.\\s.\\z.a (b s) z;
                suc = \\a.\\s.\\z.s (a s z);
                n10 = %s;
                n20 = mul n2 n10;
                n22 = suc (suc n20);
                n100 = mul n10 n10;
                n1M = mul (mul n100 n100) n100;
                leaf = \\l.\\n.l;
                node = \\a.\\b.\\l.\\n.n (a l n) (b l n);
                tree = \\d.d (\\t.node t t) leaf;
                numeral5M = mul n1M n5;
                numeral10M = mul n1M n10;
                tree20 = tree n20;
                tree22 = tree n22
            in %s""";

    private Workloads() {}

    static List<Lambda> terms(String workload) {
        return isChurch(workload) ? List.of(church(workload)) : folder().terms(workload);
    }

    /** A numeral or a tree in which ten is two times five. */
    static Lambda church(String workload) {
        return Lambda.parse(DEFINITIONS.formatted("mul n2 n5", workload));
    }

    /** The same value, in which ten is five times two. */
    static Lambda churchOtherwise(String workload) {
        return Lambda.parse(DEFINITIONS.formatted("mul n5 n2", workload));
    }

    /** A larger value, in which eleven stands for ten. */
    static Lambda churchLarger(String workload) {
        return Lambda.parse(DEFINITIONS.formatted("suc (mul n2 n5)", workload));
    }

    /** The normal forms, written down without reducing anything. */
    static List<Term> normalForms(String workload) {
        return switch (workload) {
            case "numeral5M" -> List.of(numeral(5_000_000));
            case "numeral10M" -> List.of(numeral(10_000_000));
            case "tree20" -> List.of(tree(20));
            case "tree22" -> List.of(tree(22));
            default -> embed(folder().normalForms(workload));
        };
    }

    static List<Term> embed(List<Lambda> terms) {
        return terms.stream().map(Lambda::embed).toList();
    }

    static void check(boolean holds, String what) {
        if (!holds) {
            throw new IllegalStateException("wrong result: " + what);
        }
    }

    static boolean isChurch(String workload) {
        return workload.startsWith("numeral") || workload.startsWith("tree");
    }

    private static LambdaNWays folder() {
        return LambdaNWays.find().orElseThrow(() -> new IllegalStateException(LambdaNWays.ABSENT));
    }

    static Term numeral(int value) {
        Node successor = new Node.Bound(1, Node.nil());
        Node body = new Node.Bound(0, Node.nil());
        for (int i = 0; i < value; i++) {
            body = new Node.Push(body, Location.MAIN, successor);
        }
        return underTwoBinders(body);
    }

    static Term tree(int depth) {
        Node node = new Node.Bound(0, Node.nil());
        Node body = new Node.Bound(1, Node.nil());
        for (int i = 0; i < depth; i++) {
            body = new Node.Push(body, Location.MAIN, new Node.Push(body, Location.MAIN, node));
        }
        return underTwoBinders(body);
    }

    private static Term underTwoBinders(Node body) {
        return new Node.Pop(Location.MAIN, "f", null, new Node.Pop(Location.MAIN, "x", null, body)).toTerm();
    }
}
