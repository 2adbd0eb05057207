#pragma once

#include <array>
#include <string_view>

// Common headings, as HeadedTable matches them. Catalogs are read by these; the tables of a model are read
// word by word, by detail/vocabulary.cpp.

namespace trussfront {

inline constexpr std::string_view kIdNames = "id name label no nr number";
inline constexpr std::string_view kNodeNames =
    "node nodeid nodeno nodenumber nodename joint jointid point knoten knotennr nudo nodo noeud 节点 id name "
    "label no nr number";
inline constexpr std::string_view kMemberNames =
    "member memberid memberno element elementid bar frame stab stabnr barra barre 杆件 id name label no nr "
    "number";
inline constexpr std::array<std::string_view, 2> kEndNames{
    "from fromnode start startnode startjoint node1 nodei inode nodea nodestart joint1 jointi n1 i end1 endi "
    "von anfang knoten1 起点",
    "to tonode end endnode endjoint node2 nodej jnode nodeb nodeend joint2 jointj n2 j end2 endj nach bis "
    "ende knoten2 终点"};
inline constexpr std::string_view kBothEndsNames = "nodes ends joints connectivity";
inline constexpr std::array<std::string_view, 3> kCoordinateNames{
    "x xcoord xcoordinate coordx coordinatex globalx", "y ycoord ycoordinate coordy coordinatey globaly",
    "z zcoord zcoordinate coordz coordinatez globalz"};
inline constexpr std::string_view kSupportNames =
    "fixed support supports restraint restraints fixity fix bc lager auflager 支座";
inline constexpr std::array<std::string_view, 3> kRestraintNames{
    "fixx fixedx xfixed xfix supportx restraintx ux tx rx",
    "fixy fixedy yfixed yfix supporty restrainty uy ty ry",
    "fixz fixedz zfixed zfix supportz restraintz uz tz rz"};
inline constexpr std::array<std::string_view, 3> kForceNames{
    "fx px forcex loadx xforce xload", "fy py forcey loady yforce yload", "fz pz forcez loadz zforce zload"};
inline constexpr std::string_view kCaseNames = "case loadcase lc loadpattern pattern lastfall 工况";
inline constexpr std::string_view kGroupNames = "group groupid gruppe grupo 组";
inline constexpr std::string_view kSectionNames =
    "name section designation shape size profilename label profile profil bezeichnung querschnitt id 截面";
inline constexpr std::string_view kAreaNames =
    "area a ax ag sectionarea crosssectionalarea crosssectionarea fläche flaeche área 面积";
inline constexpr std::string_view kMaterialNames = "material werkstoff 材料";
inline constexpr std::string_view kModulusNames =
    "e modulus youngsmodulus elasticmodulus modulusofelasticity emodul";
inline constexpr std::string_view kDensityNames = "density rho ρ dichte 密度";

} // namespace trussfront
