package agon.draw;

/** What a {@link Format} can write: a graph that needs a layout, or a sheet on which everything has its place. */
public sealed interface Drawing permits Picture, Sheet {
    String title();
}
