#include <algorithm>
#include <unordered_map>

#include "core/io/tables/detail/terms.h"
#include "core/text.h"

namespace trussfront::tables {
namespace term {
namespace {

constexpr std::pair<Terms, std::string_view> kVocabulary[]{
    {X, "x horizontal horiz"},
    {Y, "y"},
    {Z, "z"},
    {Vertical, "vertical vert vertikal"},
    {Zero, "0"},
    {One, "1"},
    {Two, "2"},
    {Three, "3"},
    {First,
     "i from start starting begin beginning first near left source origin initial von anfang inicial inicio "
     "ini debut origine 起点 始点 始端 начало"},
    {Second,
     "j b to second far right target destination finish terminal nach bis ende final fin fim extremite 终点 "
     "終点 終端 конец"},
    {End, "end ending"},
    {Node | Member, "ends connectivity connection connections conn incidence incidences conectividad"},
    {Node,
     "n node nodes nodal nod joint joints jt point points pt vertex vertices knoten punkt nudo nudos nodo "
     "nodos nodi nos noeud noeuds nœud ponto pontos punto knoop wezeł 节点 節点 结点 узел"},
    {Member,
     "member members mem element elements elem ele el bar bars frame beam beams edge edges link links rod "
     "line stab stabe barra barras barre barres elemento elementos asta staaf pret 杆件 单元 部材 要素 "
     "стержень"},
    {Id,
     "id ids no nr num number numero nummer name label index idx tag mark serial sr sl nome nombre nom "
     "bezeichnung 编号 番号 号 номер"},
    {Coordinate,
     "coord coords coordinate coordinates coor cord ordinate position pos location loc koordinate "
     "koordinaten coordenada coordenadas 坐标 座標"},
    {Force, "force forces kraft fuerza fuerzas forca forcas forza 力 сила"},
    {Force | LetterF, "f"},
    {Force | Load,
     "p load loads loading last lasten carga cargas carregamento carregamentos charge charges carico 荷载 "
     "荷重 载荷 нагрузка"},
    {Force | X, "fh"},
    {Force | Vertical, "fv"},
    {Moment, "m moment moments torque momento"},
    {Fix,
     "fix fixed fixity fixation support supports supported sup restraint restraints restrained restrain "
     "restr res constraint constraints constrained restriction restrictions restricted bc bcs boundary bound "
     "bind held locked lock prescribed pin pinned lager auflager fest apoyo apoyos apoio apoios appui appuis "
     "vincolo vinculo vinculos restriccion restricciones restricao 支座 约束 拘束 支点 опора"},
    {Free, "free frei libre livre release released"},
    {Move,
     "u d t disp displ displacement displacements deflection trans translation verschiebung "
     "desplazamiento deslocamento deplacement 位移 変位"},
    {Move | Y, "v"},
    {Move | Z, "w"},
    {Rotation, "rot rotation rotations rotational phi"},
    {Spring, "k spring springs feder"},
    {Direction, "direction directions dir dof dofs axis comp component richtung direccion direcao 方向"},
    {Angle, "angle theta θ winkel angulo"},
    {Value, "value values val magnitude mag amount wert betrag valor valeur magnitud 大小"},
    {Case, "case cases lc pattern pat lastfall lf caso cas 工况"},
    {CaseName, "dead live wind snow seismic imposed dl ll wl eigengewicht schnee"},
    {Mass, "mass masse masa massa 质量"},
    {Weight, "weight gewicht peso poids"},
    {Weight | Density, "gamma γ wichte"},
    {Group, "group groups grp property properties prop set gruppe grupo groupe 组"},
    {Section,
     "section sections sect sec sectional profile profil perfil shape size designation querschnitt "
     "seccion secao sezione 截面 断面"},
    {Material, "material materials mat grade werkstoff materiau materiale 材料"},
    {Type, "type kind code typ tipo 类型"},
    {Area, "area areas ag csa flache flaeche querschnittsflache aire 面积 積 площадь"},
    {Diameter, "diameter dia diam od durchmesser diametro"},
    {Wall, "wall thickness thk"},
    {Modulus,
     "e modulus moduli mod young youngs ym elastic elasticity modul elastizitatsmodul modulo module "
     "elasticidad elasticidade elasticite 弹性模量 模量 ヤング率"},
    {Density, "density dens rho ρ dichte densidad densidade densite 密度"},
    {Tension, "tension tensile"},
    {Compression, "compression compressive"},
    {Allowable, "allowable allow allowed admissible permissible"},
    {Yield, "yield sy streckgrenze"},
    {Stress, "stress stresses strength sigma σ spannung"},
    {Result,
     "result results output reaction reactions reaccion reacciones reacao utilization utilisation "
     "strain elongation internal status ergebnis ergebnisse 反力"},
    {Harmless,
     "l length lengths len lange longitud longueur comprimento remark remarks note notes comment comments "
     "description bemerkung color colour layer cos sin inertia ix iy iz ixx iyy izz poisson poissons nu ν "
     "cost price date 长度 备注"},
    {Unread,
     "settlement settlements temperature temp thermal dt prestress pretension misfit udl distributed "
     "inclination incline skew factor setzung"},
    {Qualified, "min max minimum maximum least sum total required shear local net effective"},
    {Unit,
     "mm cm ft inch inches feet kn mn lb lbs lbf kip kips kg kgf ton tons tonne tonnes pa kpa mpa gpa "
     "psi ksi sq meter meters metre metres"},
    {LetterA, "a"},
    {LetterR, "r"},
    {0,
     "s st nd of the in at on along is de do da di du del global applied external ext cross axial condition "
     "conditions flag ratio data table list input truss unit specific"},
};

} // namespace
} // namespace term

const Terms* termsOfWord(std::string_view word) {
    static const auto index = [] {
        std::unordered_map<std::string, Terms> all;
        for (auto [terms, words] : term::kVocabulary) {
            while (!words.empty()) {
                const std::size_t length = std::min(words.find(' '), words.size());
                all.emplace(unaccented(words.substr(0, length)), terms);
                words.remove_prefix(std::min(length + 1, words.size()));
            }
        }
        return all;
    }();
    const auto found = index.find(std::string(word));
    return found == index.end() ? nullptr : &found->second;
}

} // namespace trussfront::tables
