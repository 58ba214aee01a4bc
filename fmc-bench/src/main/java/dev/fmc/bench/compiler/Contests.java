package dev.fmc.bench.compiler;

import io.vavr.collection.Vector;
import java.util.Random;

/** The seven computations. */
final class Contests {
    private Contests() {}

    static Contest named(String name) {
        return switch (name) {
            case "fibonacci" -> fibonacci();
            case "ackermann" -> ackermann();
            case "collatz" -> collatz();
            case "gcd" -> gcd();
            case "loop" -> loop();
            case "filter" -> filter();
            case "closures" -> closures();
            default -> throw new IllegalArgumentException("no workload is called " + name);
        };
    }

    private static Contest fibonacci() {
        return new Contest("""
                def fib = <n>.[[1].[n].-.fib.[2].[n].-.fib.+].[[n]].[2].[n].lt.branch
                def main = fib
                """, """
                function fib(n) { return n < 2 ? n : fib(n - 1) + fib(n - 2); }
                (function (input) { return fib(input[0]); })
                """, input -> PlainJava.fibonacci(input[0]), Vector.of(30L));
    }

    /**
     * It goes 2,045 calls deep, which is more than compiled code keeps on the Java stack. The JavaScript avoids {@code ===},
     * with which compiled Rhino gives a wrong answer here.
     */
    private static Contest ackermann() {
        return new Contest("""
                def ack = <m>.<n>.
                  [[[1].[n].-.[m].ack.[1].[m].-.ack].[[1].[1].[m].-.ack].[0].[n].eq.branch].
                  [[1].[n].+].
                  [0].[m].eq.branch
                def main = ack
                """, """
                function ack(m, n) {
                    if (m <= 0) { return n + 1; }
                    var inner = 1;
                    if (n > 0) { inner = ack(m, n - 1); }
                    return ack(m - 1, inner);
                }
                (function (input) { return ack(input[0], input[1]); })
                """, input -> PlainJava.ackermann(input[0], input[1]), Vector.of(3L, 8L));
    }

    /** The steps to 1 from each number up to a bound, added up. */
    private static Contest collatz() {
        return new Contest("""
                def next = <x>.[[1].[x].[3].mul.+].[[2].[x].div].[0].[2].[x].mod.eq.branch
                def main = <n>.[0]total.
                  [<i>.[i]x.
                    [x<v>.[v].next.<w>.[w]x.total<t>.[1].[t].+.<u>.[u]total].
                    [x<v>.[v]x.[1].[v].eq.not].while.
                    x<_>].
                  [1].[n].for.total<t>.[t]
                """, """
                (function (input) {
                    var n = input[0], total = 0;
                    for (var i = 1; i < n; i++) {
                        for (var x = i; x !== 1; total++) { x = x % 2 === 0 ? x / 2 : 3 * x + 1; }
                    }
                    return total;
                })
                """, input -> PlainJava.collatz(input[0]), Vector.of(20_000L));
    }

    private static Contest gcd() {
        return new Contest("""
                def gcd = <a>.<b>.[[b].[a].mod.[b].gcd].[[a]].[0].[b].eq.branch
                def main = <n>.[0]total.
                  [<i>.[<j>.[j].[i].gcd.total<t>.[t].+.<u>.[u]total].[1].[n].for].[1].[n].for.
                  total<t>.[t]
                """, """
                function gcd(a, b) { while (b !== 0) { var r = a % b; a = b; b = r; } return a; }
                (function (input) {
                    var n = input[0], total = 0;
                    for (var i = 1; i < n; i++) { for (var j = 1; j < n; j++) { total += gcd(i, j); } }
                    return total;
                })
                """, input -> PlainJava.gcds(input[0]), Vector.of(500L));
    }

    /** Java reads its stride of 1 from the input, or the JIT would replace the loop with its result. It takes a cycle a round. */
    private static Contest loop() {
        return new Contest("""
                def main = <n>.[0]c.[c<x>.[1].[x].+.<y>.[y]c].[c<x>.[x]c.[n].[x].lt].while.c<x>.[x]
                """, """
                (function (input) { var n = input[0], c = 0; while (c < n) { c = c + 1; } return c; })
                """, input -> PlainJava.count(input[0], input[1]), Vector.of(2_000_000L, 1L));
    }

    /** Passes on the even numbers, up to a negative one. Java has the same iterator and sink; Rhino has neither. */
    private static Contest filter() {
        return new Contest(
                """
                location in : Z*
                location out : Z*
                def main = in<x>.[[*].[[x]out].[0].[2].[x].mod.eq.branch.main].[*].[0].[x].lt.branch
                """,
                """
                (function (input) {
                    var i = 0, sum = 0;
                    for (var x = input[i++]; x >= 0; x = input[i++]) { if (x % 2 === 0) { sum += x; } }
                    return sum;
                })
                """,
                input -> PlainJava.filter(new PlainJava.Source(input), new PlainJava.Sum()),
                Vector.ofAll(new Random(1).longs(500_000, 0, 1_000).toArray()).append(-1L));
    }

    /** The numbers choose which closure comes next, so that no optimiser can tell which one a call reaches. */
    private static Contest closures() {
        return new Contest("""
                def rounds = <n>.<f>.<g>.<h>.<x>.
                  [[x]].
                  [[0].[2].[x].mod.eq.<even>.[x].f.[f].[g].[h].[even].if.[h].[g].[even].if.[1].[n].-.rounds].
                  [n].[0].lt.branch
                def main = <n>.<k>.[1].
                  [<x>.[1000003].[7].[x].[k].mul.+.mod].[<x>.[k].[2].[x].div.+].[<x>.[k].[x].+].[n].rounds
                """, """
                (function (input) {
                    var k = input[1], x = 1;
                    var f = function (x) { return x + k; };
                    var g = function (x) { return Math.floor(x / 2) + k; };
                    var h = function (x) { return (k * x + 7) % 1000003; };
                    for (var n = input[0]; n > 0; n--) {
                        var even = x % 2 === 0, called = f;
                        x = called(x);
                        f = even ? g : h; g = even ? h : g; h = called;
                    }
                    return x;
                })
                """, input -> PlainJava.closures(input[0], input[1]), Vector.of(1_000_000L, 31L));
    }
}
