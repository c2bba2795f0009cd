/** A renderer plugin for Espalier. */
module com.example.eps {
    requires dev.espalier.picture;

    provides dev.espalier.model.io.Renderer with
            com.example.eps.EpsRenderer;
}
