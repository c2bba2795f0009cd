/** A layout plugin for Espalier. */
module com.example.balloon {
    requires dev.espalier.model;

    provides dev.espalier.model.Layout with
            com.example.balloon.BalloonLayout;
}
