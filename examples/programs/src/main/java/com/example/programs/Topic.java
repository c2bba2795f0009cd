package com.example.programs;

import java.util.List;

/** A program's own kind of node. */
record Topic(String name, List<Topic> parts) {
    static final Topic FRUIT = of(
            "Fruit",
            of("Pome", of("Apple"), of("Pear"), of("Quince")),
            of("Stone", of("Plum"), of("Cherry")),
            of("Fig"));

    static Topic of(String name, Topic... parts) {
        return new Topic(name, List.of(parts));
    }
}
