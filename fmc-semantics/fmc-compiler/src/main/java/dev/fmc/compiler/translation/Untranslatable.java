package dev.fmc.compiler.translation;

/** Ends one path of a translation. The machine goes on from the path's last checkpoint. */
final class Untranslatable extends RuntimeException {
    private static final long serialVersionUID = 1;

    final Obstacle obstacle;

    Untranslatable(Obstacle obstacle) {
        super(null, null, false, false);
        this.obstacle = obstacle;
    }
}
