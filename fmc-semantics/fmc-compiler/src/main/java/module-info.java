import org.jspecify.annotations.NullMarked;

/** Compiles typed scripts to JVM bytecode. */
@NullMarked
module dev.fmc.compiler {
    requires transitive dev.fmc.dsl;
    requires org.objectweb.asm;

    exports dev.fmc.compiler;
}
