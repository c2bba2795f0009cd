package com.example.programs;

import dev.espalier.geometry.Box;
import dev.espalier.geometry.Point;
import dev.espalier.geometry.Transform;
import dev.espalier.layout.layered.LayeredLayout;
import dev.espalier.model.Drawing;
import dev.espalier.model.Tree;
import dev.espalier.model.Trees;
import dev.espalier.model.reshape.Reshaper;
import dev.espalier.picture.Picture;
import dev.espalier.picture.Typesetter;
import dev.espalier.render.print.Java2D;
import java.awt.Color;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.GraphicsEnvironment;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.image.BufferedImage;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import javax.swing.JFrame;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;
import javax.swing.Timer;

/** Shows a tree, folds the node that is clicked, and moves the others to their new places. */
@SuppressWarnings("serial")
public final class TreePanel extends JPanel {
    private static final int FRAMES = 18;

    private final Tree<Topic> tree =
            Trees.of(Topic.FRUIT, Topic::parts).label(Topic::name).build();
    private final Set<Topic> folded = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Java2D java2d = new Java2D();
    private final Timer timer = new Timer(16, event -> step());
    private Drawing<Topic> to = draw();
    private Drawing<Topic> from = to;
    private Picture picture = Picture.of(to);
    private int frame = FRAMES;

    private TreePanel() {
        setBackground(new Color(picture.paper()));
        addMouseListener(new MouseAdapter() {
            @Override
            public void mouseClicked(MouseEvent click) {
                toggle(new Point(click.getX(), click.getY()));
            }
        });
    }

    private Drawing<Topic> draw() {
        return new Typesetter()
                .draw(
                        new LayeredLayout(),
                        folded.isEmpty()
                                ? tree
                                : Reshaper.of(tree).fold(folded::contains).tree());
    }

    private Transform fit() {
        return Transform.fitting(picture.bounds(), new Box(0, 0, getWidth(), getHeight()));
    }

    private void toggle(Point mouse) {
        int node = picture.nodeAt(fit().inverse().apply(mouse));
        if (frame == FRAMES
                && node != Tree.NONE
                && !to.tree().node(node).parts().isEmpty()) {
            if (!folded.remove(to.tree().node(node))) {
                folded.add(to.tree().node(node));
            }
            from = to;
            to = draw();
            frame = 0;
            timer.start();
        }
    }

    private void step() {
        picture = Picture.of(Drawing.blend(from, to, (double) ++frame / FRAMES));
        if (frame == FRAMES) {
            timer.stop();
        }
        repaint();
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        super.paintComponent(graphics);
        java2d.paint(picture, (Graphics2D) graphics, fit());
    }

    /** Opens a window. With no screen, it clicks a node itself and says what is left. */
    public static void main(String[] args) {
        SwingUtilities.invokeLater(() -> {
            TreePanel panel = new TreePanel();
            panel.setSize(800, 500);
            if (GraphicsEnvironment.isHeadless()) {
                panel.toggle(panel.fit().apply(panel.picture.boxAt(1).center()));
                while (panel.frame < FRAMES) {
                    panel.step();
                    panel.paint(new BufferedImage(800, 500, BufferedImage.TYPE_INT_RGB).createGraphics());
                }
                System.out.println(
                        panel.picture.caption(1) + ", " + panel.picture.tree().size() + " nodes");
                return;
            }
            JFrame window = new JFrame("Fruit");
            window.setContentPane(panel);
            window.setSize(800, 500);
            window.setDefaultCloseOperation(JFrame.EXIT_ON_CLOSE);
            window.setVisible(true);
        });
    }
}
