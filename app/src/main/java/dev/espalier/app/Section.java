package dev.espalier.app;

/** The jobs that the help groups flags by, in its order. */
enum Section {
    OUTPUT("Output"),
    READING("Reading"),
    DATA("Joining data"),
    RESHAPING("Reshaping"),
    LAYOUT("Layout"),
    TEXT("Text"),
    SCALES("Data on the tree"),
    STYLE("Style"),
    OTHER("Other");

    final String title;

    Section(String title) {
        this.title = title;
    }
}
