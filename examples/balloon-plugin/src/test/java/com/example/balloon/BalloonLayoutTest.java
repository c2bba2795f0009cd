package com.example.balloon;

import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.espalier.verify.LayoutContract;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class BalloonLayoutTest {
    @TestFactory
    Stream<DynamicTest> contract() {
        return LayoutContract.of(new BalloonLayout()).cases().map(c -> dynamicTest(c.name(), c::run));
    }
}
