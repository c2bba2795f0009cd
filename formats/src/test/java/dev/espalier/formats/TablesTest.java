package dev.espalier.formats;

import static org.assertj.core.api.Assertions.assertThat;

import dev.espalier.model.Attribute;
import dev.espalier.model.Tree;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TablesTest {
    /** A tilde ends a line. */
    @ParameterizedTest
    @CsvSource(delimiter = '§', quoteCharacter = '`', textBlock = """
            Name, Parent ID ,ID~b,1,2~a,,1~c,1,3                     § a(b,c)
            child,parent~b,a~c,a~d,c                                 § a(b,c(d))
            source,target~b,a~c,a                                    § a(b,c)
            id,parent~É,~b,é~c,B.                                    § É(b(c))
            Name,Title,Reports To~a,boss,~b,clerk,a                  § a(b)
            ID,First Name,Last Name,Title,Manager ID~1,a,b,boss,     § a b
            Level,Part,Qty~0,a,1~1,b,2~2,c,32~1,d,1                  § a(b(c),d)
            id,parent~a,a~b,a                                        § a(b)
            Staff list~~empno;ename;mgr~1;a;NULL~;;~2;b;1.0          § a(b)
            name,id,manager~a,7,~b,8,a                               § a(b)
            a,b~a,c~c,d                                              § a(b,c(d))
            1,,a~2,1,b~3,1,c                                         § a(b,c)
            size,where~1,a/b/c.txt~2,a/d.txt                         § a(b(c.txt),d.txt)
            code;text;share~01.1;b;0,5~01.10;c;1,5~02;d;2            § 01(b,c) d
            1,a~1.1,b~1.2,c                                          § a(b,c)
            Level 1,Level 2,Level 3~a,b,c~,,d~,e,                    § a(b(c,d),e)
            sep=|~id|parent~"a|x"|~b|"a|x"                           § a|x(b)
            """)
    void reads(String text, String expected) {
        assertThat(Reading.outline(text.replace('~', '\n'))).isEqualTo(expected);
    }

    @Test
    void flagsSettleWhatDetectionCannot() {
        assertThat(Reading.outline("a-b,1\na-c,2\n", "path=1", "separator=-")).isEqualTo("a(b,c)");
        assertThat(Reading.outline("x,y,z\na,b,1\na,c,2\n", "levels=X,2")).isEqualTo("a(b,c)");
        assertThat(Reading.outline("x,y,z\na,b,c\na,b,d\n", "levels=x,y", "label=z"))
                .isEqualTo("a(b(c,d))");
        assertThat(Reading.outline("p,q,r\n1,,a\n2,1,b\n", "id=p", "parent=q", "label=r"))
                .isEqualTo("a(b)");
    }

    @Test
    void otherColumnsBecomeDataSizesAndLengths() {
        Tree<String> tree = Reading.load("id;parent;length;width;height;note\na;;;;;\nb;a;0,25;3;4;\"x; \"\"y\"\"\"\n")
                .tree();
        assertThat(List.of(tree.length(1), tree.width(1), tree.height(1))).containsExactly(0.25, 3.0, 4.0);
        assertThat(tree.get(Attribute.DATA, 1)).containsEntry("note", "x; \"y\"");
    }

    @Test
    void errorsNameTheLinesAndTheWayOut() {
        Reading.assertRefused("id,parent\nr,\na,b\nb,a\n", "cycle", "'a' (line 3)", "'b' (line 4)", "`spanning`");
        Reading.assertRefused("id,parent\na,\nb,a\nb,a\n", "4: duplicate id 'b', first used on line 3");
        Reading.assertRefused(
                "id,name,price,day\n1,x,1.5,2020/01/02\n2,y,1.7,2020/01/03\n",
                "'id', 'name', 'price', 'day'",
                "`parent`");
        Reading.assertRefused("id,parent\na,\n\"b,a\nc,a\n", "3: a quote in this row is never closed");
        Reading.assertRefused("id,parent\n", "no rows");
    }
}
