/** A layout plugin for Espalier. */
module com.example.balloon {
    requires dev.espalier.model;
    requires static com.google.auto.service;

    provides dev.espalier.model.Layout with
            com.example.balloon.BalloonLayout;
}
