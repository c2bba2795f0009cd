package dev.espalier.app.cli;

/** The groups of flags in the help, in their order. */
public enum Section {
    OUTPUT("Output"),
    READING("Reading"),
    DATA("Joining data"),
    RESHAPING("Reshaping"),
    LAYOUT("Layout"),
    TEXT("Text"),
    SCALES("Data on the tree"),
    STYLE("Style"),
    OTHER("Other");

    public final String title;

    Section(String title) {
        this.title = title;
    }
}
