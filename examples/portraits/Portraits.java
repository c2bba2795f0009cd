import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;

/** Draws the made-up faces that {@code staff.csv} names. Run it in this folder: {@code java Portraits.java}. */
final class Portraits {
    private static final int[] WALLS = {0xDCE8F2, 0xF3E6D0, 0xDDEBDA, 0xEBDFEC};
    private static final int[] SKINS = {0xC68B59, 0xF2CBA8, 0x8A5A3B, 0xE3B08A, 0xA86F47};
    private static final int[] HAIRS = {0x8C8C8C, 0x8A4B22, 0x1F1A17, 0x2E2622, 0x3D2A1E, 0xC99A45, 0x4A3426};
    private static final int[] SHIRTS = {0x33658A, 0x55804B, 0xB5533C, 0x6B5B95, 0x2F4858, 0xC98F2B};

    private Portraits() {}

    public static void main(String[] args) throws IOException {
        List<String> rows = Files.readAllLines(Path.of("staff.csv"));
        for (int i = 0; i + 1 < rows.size(); i++) {
            String row = rows.get(i + 1);
            ImageIO.write(face(i), "png", Path.of(row.substring(row.lastIndexOf(',') + 1)).toFile());
        }
    }

    private static BufferedImage face(int i) {
        BufferedImage image = new BufferedImage(120, 140, BufferedImage.TYPE_INT_RGB);
        Graphics2D pen = image.createGraphics();
        pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        in(pen, WALLS, i).fillRect(0, 0, 120, 140);
        in(pen, HAIRS, i).fillRoundRect(29, 24, 62, i % 2 == 0 ? 80 : 52, 60, 60);
        in(pen, SHIRTS, i).fillOval(12, 102, 96, 90);
        in(pen, SKINS, i).fillRoundRect(50, 84, 20, 28, 16, 16);
        pen.fillOval(35, 34, 50, 60);
        in(pen, HAIRS, i).fillArc(33, 28, 54, 44, i % 3 * 12 - 12, 180);
        pen.setColor(new Color(0x2B211C));
        pen.fillOval(47, 61, 6, 6);
        pen.fillOval(67, 61, 6, 6);
        pen.setColor(Color.WHITE);
        pen.fillArc(51, 71, 18, 12, 180, 180);
        return image;
    }

    private static Graphics2D in(Graphics2D pen, int[] colors, int i) {
        pen.setColor(new Color(colors[i % colors.length]));
        return pen;
    }
}
