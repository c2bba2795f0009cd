package dev.espalier.formats;

import static org.assertj.core.api.Assertions.assertThat;

import dev.espalier.model.Attribute;
import dev.espalier.model.Tree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tests how a table's columns are guessed, and the note that reports each guess. */
class TableShapesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '§', quoteCharacter = '¦', textBlock = """
            id,parent~a,x~b,y                            § § x(a) y(b) [added 2 parents that no row describes, such as 'x']
            child,parent~a,x~a,x                         § § x(a) [merged 1 repeated edge]
            id,parent~Ann,~b,ann~c,ANN                   § § Ann(b,c) [line 3: took the parent 'ann' to mean 'Ann', and any others like it]
            id,parent~Ann,~ANN,~b,ann                    § § Ann ANN ann(b) [added 1 parent…
            id,parent~1,0~2,1.0                          § § 1(2)
            child,parent~1,0                             § § 0(1)
            id,parent~none,~a,none~b,N/A                 § § none(a) b
            id,parent~a,~b,~c,a~c,b                      § spanning § a(c) b [`spanning` left out 1 edge of 2]
            who,parent~a,~b,a                            § § a(b)
            parent,who~,a~a,b                            § § a(b)
            who,age,parent~a,1,~b,2,a                    § § a(b)
            id,code,parent_ref~1,a,~2,b,a                § § a(b)
            id,twin,parent~a,a,~b,a,a~c,c,x              § § a(b) x(c)…
            id,source,parent_of~a,web,~b,web,a           § § a(b)
            id,parent,manager name,short name~1,,x,a     § § a
            id,parent,job title~k,,a                     § § a
            id,parent,age,town~k1,,3,a~k2,k1,4,b         § § a(b)
            id,parent,town~k,,a                          § § k
            name,parent,title~a,,x                       § § a
            id,parent,name~1,,~2,1,b                     § § 1(b)
            id,parent,name,width,height~1,,,3,3~2,1,b    § § (b)
            id,parent,first name,surname~1,,a,~2,1,b,c   § § a(b c)
            x,y~a,~b,a                                   § § a(b) [read column 2 as the parent of column 1; `id` and `parent` choose others]
            r,a~r,b                                      § § r(a,b) [read column 1 as the parent of column 2…
            Made today~By us~who,boss~a,~b,a             § § a(b) [left out 2 rows…
            A title~1,,a~2,1,b                           § § a(b) [left out 1 row…read column 2…
            made,today~p,q~a,~b,a                        § id=p parent=q § a(b) [left out 1 row…
            a,,x~b,a,y                                   § id=1 parent=2 label=3 § x(y)
            made,today~note,x~who,parent~a,~b,a          § § a(b) [left out 2 rows…
            made,today~L1,L2~a,b~a,c                     § § a(b,c) [left out 1 row…read the columns…
            id,parent~a,~,a                              § § !3: this row has nothing under 'id'…
            parent,x,y~a,b,c                             § § !no column identifies the rows that 'parent' refers to…
            id,parent~a,                                 § id=2 § !no column identifies…
            id,parent~a,                                 § label=3 § !`label` names no column: '3'; the columns are 'id', 'parent'
            id,parent~a,                                 § label=0 § !`label` names no column…
            id,parent~a,                                 § id=1 levels=2 § !…three ways to read a table; give one
            x,y~1,2~2,2~3,1                              § § !no column names a parent…
            1,2~2,1                                      § § !no column names a parent or holds paths, and the columns are 'column 1', 'column 2';…
            a,b,c,d,e,f,g,h,i,j,k,l~1,1,1,1,1,1,1,1,1,1,1,1 § § !…'k', 'l'; say which…
            a,b,c,d,e,f,g,h,i,j,k,l,m~1                  § from=csv § !…'k', 'l' and 1 more; say which…
            """)
    void rowsThatNameTheirParents(String text, String flags, String expected) {
        Reading.assertOutcome(text, flags, expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', quoteCharacter = '¦', textBlock = """
            Family,Genus,Species~a,b,c~a,d,              § § a(b(c),d) [read the columns 'Family', 'Genus', 'Species' as levels; `levels` chooses others]
            Category,Subcategory~a,b~a,c                 § § a(b,c) [read the columns…
            Type,L1,L2~x,a,b                             § § a(b) [read the columns 'L1', 'L2'…
            Type,Group~a,b                               § § !no column names a parent…
            x,y,z~a,b,c~a,d,e                            § levels=x,y label=z § a(c,e)
            L1,L2,n~a,b,1~,,2                            § § !3: this row has nothing in any level…
            Depth,Name~1,a~2,b~3,c~2,d~1,e               § § a(b(c),d) e
            Depth,Name~1,a~3,b                           § § !no column names a parent…
            Depth,Name~2,a~1,b                           § § !no column names a parent…
            Depth,Name~1,a~1.5,b                         § label=name § a(b)
            Depth,x,y~0,a,b~1,c,d                        § label=y § b(d)
            """)
    void levelsAndDepths(String text, String flags, String expected) {
        Reading.assertOutcome(text, flags, expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', quoteCharacter = '¦', textBlock = """
            path,name~ash/elm,x~ash/oak,y~ash/elm,z      § § ash(x,y) [merged 1 row whose path an earlier row has]
            path,town~ash/elm,x~ash/oak,y                § § ash(elm,oak)
            n,where~1,ash > elm~2,ash > oak              § § ash(elm,oak)
            n,where~1,ash->elm~2,ash->oak                § § ash(elm,oak)
            n,where~1,a.x/b.y.z~2,a.x/c.y.z              § § a.x(b.y.z,c.y.z)
            n,where~1,a/b|c|d~2,a/b|e|f                  § § a/b(c(d),e(f))
            where,path~x/y,ash/elm~x/z,ash/oak           § § ash(elm,oak)
            where,path~x/y,ash/elm~x/z,ash/oak           § path=where § x(y,z)
            n,path~1,ash/elm~2,oak/yew                   § § ash(elm) oak(yew)
            n,where~1,ash-elm~2,ash-oak                  § path=where § ash(elm,oak)
            n,where~1,ash+elm~2,ash+oak                  § separator=+ § ash(elm,oak)
            n,where~1,ash~2,oak                          § path=where separator=/ § ash oak
            code,n~1.1,5~1.2.100,6                       § § 1(1.1,1.2(1.2.100))
            code,n~1/1,5~1/2,6                           § § 1(1,2)
            n,where~1,ash/elm~2,oak/yew                  § § !no column names a parent…
            n,site~7,http://a/b~8,http://a/c             § § !no column names a parent…
            n,when~7,10:30 am~8,10:45 am                 § § !no column names a parent…
            n,where~1,ash~2,oak                          § path=where § !cannot tell what separates the steps under 'where'…
            path,n~a/b,1~/,2                             § § !3: this row has no path under 'path'…
            """)
    void pathsAndCodes(String text, String flags, String expected) {
        Reading.assertOutcome(text, flags, expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', quoteCharacter = '¦', textBlock = """
            id\tparent~"a" b\t~c\t"a" b                  § § "a" b(c) [some quotes…
            id|parent~a,b|~c|a,b                         § § a,b(c)
            id, parent~ "a,b" ,~c, "a,b"                 § § a,b(c)…
            a;;0,5~b;a;1,5                               § id=1 parent=2 § a(b)
            a;0,5~a;1,5                                  § levels=1,2 § a(0,5,1,5)
            1,a;x~1,b;y                                  § levels=1,2 § 1(a;x,b;y)
            "a;b;c",d~"a;b;c",e                          § levels=1,2 § a;b;c(d,e)
            "x"";y",d~"x"";y",e                          § levels=1,2 § x";y(d,e)
            5" a,b~5" a,c                                § levels=1,2 § 5" a(b,c)
            sep=:~id:parent~a,b:~c:a,b                   § from=csv § a,b(c)
            id,parent~sep=,~b,sep=                       § § sep=(b)
            id,parent~a,~"b"c,a                          § § !2: a row at or after this one is malformed…
            ,,~,                                         § from=csv § !the table is empty…
            """)
    void delimitersAndQuotes(String text, String flags, String expected) {
        Reading.assertOutcome(text, flags, expected);
    }

    @Test
    void levelsStayDataAndAPathIsAnId() {
        Tree<String> tree =
                Reading.load("path,name,age,,town\nash/elm,x,1,2,\nash/oak,y\n").tree();
        assertThat(Reading.column(tree, Attribute.DATA)).isEqualTo("-|{age=1, column 4=2}|{}");
        assertThat(tree.nodes()).containsExactly("ash", "ash/elm", "ash/oak");
        assertThat(Reading.column(Reading.load("L1,L2,age\na,b,1\n").tree(), Attribute.DATA))
                .isEqualTo("-|{L1=a, L2=b, age=1}");
    }
}
