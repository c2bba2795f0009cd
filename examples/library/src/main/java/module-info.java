/** Lays out its own objects with one Espalier module. */
module com.example.chart {
    requires dev.espalier.layout.boxes;
}
