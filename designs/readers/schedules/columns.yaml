# The headers of a schedule, and what they hold. The first of each list is the one that is printed.
# Case, accents, spaces and punctuation do not count. A column's key is also a header.
#
# Give every column that you add `header_only: true`. Schedules that are in use may have its name in
# a title or over an empty column, and must still be read.

# What the member is
name:
  holds: name
  en: [name, mark, member, id, position, label]
  pl: [nazwa, oznaczenie, pozycja, poz, element, symbol]
  ru: [марка, название, наименование, обозначение, позиция, поз, элемент, имя]
  de: [Position, Pos, Bezeichnung, Bauteil]
type:
  holds: type
  en: [type, member type, kind]
  pl: [typ, rodzaj, typ elementu, rodzaj elementu]
  ru: [тип, вид, тип элемента]
  de: [Typ, Art, Bauteilart]
structure:
  holds: structure
  en: [structure]
  pl: [obiekt, budowla, rodzaj budowli]
  ru: [сооружение]
  de: [Bauwerk, Bauwerksart]
exposed:
  holds: flag
  en: [exposed]
  pl: [narażony, narażenie]
  ru: [подвержен воздействиям, на открытом воздухе]
  de: [bewittert, ausgesetzt]
loading:
  holds: loading
  en: [loading, kind of loading]
  pl: [rodzaj obciążenia, charakter obciążenia]
  ru: [характер нагрузки, вид нагрузки]
  de: [Belastungsart, Lastart]

# No check reads these. The serial number is the name if there is no other.
serial:
  holds: serial
  en: [no., number, row]
  pl: [lp., nr, numer]
  ru: [№ п/п, номер, п/п]
  de: [lfd. Nr., Nummer]
remarks:
  holds: remarks
  en: [remarks, remark, notes, note, comments, comment, description, location, floor, storey,
       drawing]
  pl: [uwagi, uwaga, komentarz, opis, lokalizacja, kondygnacja, piętro, rysunek]
  ru: [примечание, примечания, комментарий, описание, расположение, этаж, чертёж]
  de: [Bemerkung, Bemerkungen, Anmerkung, Anmerkungen, Kommentar, Beschreibung, Lage, Geschoss,
       Zeichnung]

# Materials
concrete:
  holds: concrete
  header_only: true
  en: [concrete]
  pl: [beton]
  ru: [бетон]
  de: [Beton]
concrete.cement:
  holds: density
  en: [cement, cement content]
  pl: [cement, zawartość cementu, ilość cementu]
  ru: [цемент, расход цемента]
  de: [Zement, Zementgehalt]
concrete.mix:
  holds: mix
  en: [mix]
  pl: [mieszanka, proporcja, skład]
  ru: [состав, состав бетона]
  de: [Mischung, Mischungsverhältnis]
concrete.strength:
  holds: stress
  en: [strength, cube strength, concrete strength, strength 28d]
  pl: [wytrzymałość, wytrzymałość kostkowa, wytrzymałość betonu, wytrzymałość 28 dni]
  ru: [прочность, кубиковая прочность, прочность бетона, прочность 28 сут]
  de: [Festigkeit, Würfelfestigkeit, Betonfestigkeit, Druckfestigkeit, Festigkeit 28 Tage]
concrete.strength_90d:
  holds: stress
  en: [strength 90d, strength 90 days]
  pl: [wytrzymałość 90 dni, wytrzymałość 90d]
  ru: [прочность 90 сут, прочность 90 дней]
  de: [Festigkeit 90 Tage, Festigkeit 90d]
concrete.cores:
  holds: stresses
  header_only: true
  en: [cores, core strengths, core strength]
  pl: [odwierty, wytrzymałość odwiertów, odwierty rdzeniowe]
  ru: [керны, прочность кернов]
  de: [Bohrkerne, Bohrkernfestigkeit, Bohrkernfestigkeiten]
concrete.gain:
  holds: number
  header_only: true
  en: [strength gain, gain]
  pl: [przyrost wytrzymałości, współczynnik przyrostu wytrzymałości]
  ru: [прирост прочности, коэффициент прироста прочности]
  de: [Nacherhärtung, Nacherhärtungsfaktor]
concrete.class:
  holds: class
  header_only: true
  en: [concrete class, class, strength class]
  pl: [klasa betonu, klasa]
  ru: [класс бетона, класс]
  de: [Betonklasse, Festigkeitsklasse]
concrete.tensile_strength:
  holds: stress
  en: [tensile strength]
  pl: [wytrzymałość na rozciąganie]
  ru: [прочность на растяжение]
  de: [Zugfestigkeit]
concrete.peak_stress:
  holds: stress
  en: [peak stress]
  pl: [naprężenie szczytowe]
  ru: [пиковое напряжение]
  de: [Höchstspannung]
steel.elastic_limit:
  holds: stress
  en: [elastic limit]
  pl: [granica sprężystości]
  ru: [предел упругости]
  de: [Elastizitätsgrenze]
steel.deformed:
  holds: flag
  en: [deformed, deformed bars]
  pl: [pręty żebrowane, żebrowane]
  ru: [периодический профиль]
  de: [gerippt, Rippenstahl]
allowable.concrete:
  holds: stress
  en: [allowable concrete, allowable concrete stress]
  pl: [naprężenie dopuszczalne betonu]
  ru: [допускаемое напряжение бетона]
  de: [zulässige Betonspannung]
allowable.steel:
  holds: stress
  en: [allowable steel, allowable steel stress]
  pl: [naprężenie dopuszczalne stali]
  ru: [допускаемое напряжение стали, допускаемое напряжение арматуры]
  de: [zulässige Stahlspannung, zulässige Eisenspannung]

# The section
section:
  holds: size
  en: [section, b x h, b × h]
  pl: [przekrój]
  ru: [сечение]
  de: [Querschnitt]
section.shape:
  holds: shape
  en: [shape]
  pl: [kształt]
  ru: [форма, форма сечения]
  de: [Form, Querschnittsform]
section.width:
  holds: length
  en: [width, flange width]
  pl: [szerokość, szer., szerokość płyty]
  ru: [ширина, ширина полки]
  de: [Breite, Plattenbreite]
section.depth:
  holds: length
  en: [depth, height, thickness, full depth]
  pl: [wysokość, wys., grubość]
  ru: [высота, толщина, высота сечения]
  de: [Höhe, Dicke, Gesamthöhe]
section.web:
  holds: length
  en: [web, web width]
  pl: [szerokość żebra, żebro, szerokość środnika]
  ru: [ширина ребра, ребро]
  de: [Stegbreite, Steg, Rippenbreite]
section.flange:
  holds: length
  en: [flange, flange thickness]
  pl: [grubość płyty, grubość półki]
  ru: [толщина полки, толщина плиты]
  de: [Plattendicke, Plattenstärke]
section.sides:
  holds: count
  header_only: true
  en: [flange sides]
  pl: [liczba wysięgów płyty, strony płyty]
  ru: [число свесов полки, свесы полки]
  de: [Plattenseiten, Anzahl der Plattenseiten]
section.diameter:
  holds: length
  en: [diameter]
  pl: [średnica]
  ru: [диаметр]
  de: [Durchmesser]

# Layers of steel. Every depth runs from the top face.
bars.bars:
  holds: bars
  en: [bars, bottom bars, reinforcement]
  pl: [pręty, zbrojenie, pręty dolne, zbrojenie dolne]
  ru: [арматура, стержни, нижняя арматура]
  de: [Bewehrung, untere Bewehrung, Bewehrung unten, Eisen]
bars.area:
  holds: area
  en: [bar area, steel area]
  pl: [pole zbrojenia, przekrój zbrojenia]
  ru: [площадь арматуры]
  de: [Bewehrungsfläche, Eisenquerschnitt]
bars.depth:
  holds: length
  en: [bar depth, effective depth, bottom bar depth]
  pl: [wysokość użyteczna]
  ru: [рабочая высота]
  de: [Nutzhöhe, statische Höhe]
bars.cover:
  holds: length
  header_only: true
  en: [cover, concrete cover, bottom cover]
  pl: [otulina, otulenie, otulina dolna]
  ru: [защитный слой, защитный слой бетона, нижний защитный слой]
  de: [Betondeckung, Überdeckung, Betondeckung unten]
bars.face:
  holds: face
  header_only: true
  en: [bar face, face]
  pl: [strona zbrojenia, położenie zbrojenia]
  ru: [грань с арматурой, положение арматуры]
  de: [Bewehrungsseite, Lage der Bewehrung]
bars.loss:
  holds: share
  header_only: true
  en: [loss, section loss, rust loss, corrosion loss]
  pl: [ubytek, ubytek przekroju, ubytek korozyjny]
  ru: [потеря сечения, коррозионный износ]
  de: [Querschnittsverlust, Abrostung, Abrostungsgrad]
bars.perimeter:
  holds: length
  en: [bar perimeter]
  pl: [obwód prętów]
  ru: [периметр арматуры]
  de: [Stabumfang]
bars.ring:
  holds: length
  en: [ring, ring diameter]
  pl: [średnica pierścienia]
  ru: [диаметр кольца]
  de: [Ringdurchmesser]
top_bars.bars:
  holds: bars
  en: [top bars, top reinforcement]
  pl: [pręty górne, zbrojenie górne]
  ru: [верхняя арматура]
  de: [obere Bewehrung, Bewehrung oben]
top_bars.area:
  holds: area
  en: [top bar area]
  pl: [pole zbrojenia górnego]
  ru: [площадь верхней арматуры]
  de: [obere Bewehrungsfläche]
top_bars.depth:
  holds: length
  en: [top bar depth]
  pl: [głębokość prętów górnych, głębokość zbrojenia górnego]
  ru: [глубина верхней арматуры]
  de: [Tiefe der oberen Bewehrung, Randabstand oben]
top_bars.cover:
  holds: length
  header_only: true
  en: [top cover, top bar cover]
  pl: [otulina górna]
  ru: [верхний защитный слой]
  de: [Betondeckung oben, obere Betondeckung]
top_bars.loss:
  holds: share
  header_only: true
  en: [top bar loss]
  pl: [ubytek prętów górnych]
  ru: [потеря сечения верхней арматуры]
  de: [Querschnittsverlust oben]
short_bars.bars:
  holds: bars
  header_only: true
  en: [curtailed bars, cut-off bars]
  pl: [pręty urywane, zbrojenie urywane, pręty skrócone]
  ru: [обрываемая арматура, обрываемые стержни]
  de: [gestaffelte Bewehrung, gestaffelte Stäbe]
short_bars.depth:
  holds: length
  header_only: true
  en: [curtailed bar depth]
  pl: [wysokość użyteczna prętów urywanych]
  ru: [рабочая высота обрываемой арматуры]
  de: [Nutzhöhe der gestaffelten Bewehrung]
short_bars.cover:
  holds: length
  header_only: true
  en: [curtailed bar cover]
  pl: [otulina prętów urywanych]
  ru: [защитный слой обрываемой арматуры]
  de: [Betondeckung der gestaffelten Bewehrung]
short_bars.short:
  holds: sides
  header_only: true
  en: [cut-off from support, cut-off distance]
  pl: [odległość urwania od podpory, odległość końca prętów od podpory]
  ru: [расстояние от опоры до обрыва, обрыв от опоры]
  de: [Stabende ab Auflager, Abstand des Stabendes vom Auflager]
total_bars.bars:
  holds: bars
  en: [total bars, column bars]
  pl: [pręty łącznie, pręty słupa]
  ru: [арматура всего, арматура колонны]
  de: [Gesamtbewehrung, Stützenbewehrung]
total_bars.edge:
  holds: length
  en: [edge distance]
  pl: [odległość od krawędzi]
  ru: [расстояние от грани]
  de: [Randabstand]
support_bars.bars:
  holds: bars
  en: [support bars]
  pl: [pręty nad podporą, zbrojenie nad podporą]
  ru: [арматура на опоре, опорная арматура]
  de: [Stützbewehrung]
support_bars.area:
  holds: area
  en: [support bar area]
  pl: [pole zbrojenia nad podporą]
  ru: [площадь арматуры на опоре]
  de: [Fläche der Stützbewehrung]
support_bars.depth:
  holds: length
  en: [support bar depth]
  pl: [głębokość prętów nad podporą]
  ru: [глубина арматуры на опоре]
  de: [Tiefe der Stützbewehrung]
support_bars.cover:
  holds: length
  header_only: true
  en: [support bar cover]
  pl: [otulina prętów nad podporą]
  ru: [защитный слой арматуры на опоре]
  de: [Betondeckung der Stützbewehrung]
support_bars.loss:
  holds: share
  header_only: true
  en: [support bar loss]
  pl: [ubytek prętów nad podporą]
  ru: [потеря сечения арматуры на опоре]
  de: [Querschnittsverlust der Stützbewehrung]
support_bars.reach:
  holds: sides
  header_only: true
  en: [support bar reach, reach]
  pl: [zasięg prętów nad podporą, wysięg prętów nad podporą]
  ru: [заводка опорной арматуры в пролёт, вылет опорной арматуры]
  de: [Länge der Stützbewehrung ab Auflager, Reichweite der Stützbewehrung]
support_bottom_bars.bars:
  holds: bars
  en: [support bottom bars]
  pl: [pręty dolne nad podporą]
  ru: [нижняя арматура на опоре]
  de: [untere Stützbewehrung]
support_bottom_bars.area:
  holds: area
  en: [support bottom bar area]
  pl: [pole zbrojenia dolnego nad podporą]
  ru: [площадь нижней арматуры на опоре]
  de: [Fläche der unteren Stützbewehrung]
support_bottom_bars.depth:
  holds: length
  en: [support bottom bar depth]
  pl: [głębokość prętów dolnych nad podporą]
  ru: [глубина нижней арматуры на опоре]
  de: [Tiefe der unteren Stützbewehrung]
support_bottom_bars.cover:
  holds: length
  header_only: true
  en: [support bottom bar cover]
  pl: [otulina prętów dolnych nad podporą]
  ru: [защитный слой нижней арматуры на опоре]
  de: [Betondeckung der unteren Stützbewehrung]
support_bottom_bars.loss:
  holds: share
  header_only: true
  en: [support bottom bar loss]
  pl: [ubytek prętów dolnych nad podporą]
  ru: [потеря сечения нижней арматуры на опоре]
  de: [Querschnittsverlust der unteren Stützbewehrung]
cross_bars.bars:
  holds: bars
  en: [cross bars]
  pl: [pręty w drugim kierunku]
  ru: [арматура второго направления]
  de: [Querbewehrung]
cross_bars.area:
  holds: area
  en: [cross bar area]
  pl: [pole zbrojenia w drugim kierunku]
  ru: [площадь арматуры второго направления]
  de: [Fläche der Querbewehrung]
cross_bars.depth:
  holds: length
  en: [cross bar depth]
  pl: [wysokość użyteczna w drugim kierunku]
  ru: [рабочая высота второго направления]
  de: [Nutzhöhe quer]
cross_bars.cover:
  holds: length
  header_only: true
  en: [cross bar cover]
  pl: [otulina w drugim kierunku]
  ru: [защитный слой второго направления]
  de: [Betondeckung quer]
cross_bars.loss:
  holds: share
  header_only: true
  en: [cross bar loss]
  pl: [ubytek w drugim kierunku]
  ru: [потеря сечения второго направления]
  de: [Querschnittsverlust quer]

# Steel across the member, and the ends of the bars
stirrups:
  holds: stirrups
  en: [stirrups]
  pl: [strzemiona]
  ru: [хомуты]
  de: [Bügel]
stirrups.legs:
  holds: count
  en: [stirrup legs, legs]
  pl: [ramiona strzemion, liczba ramion]
  ru: [ветви хомутов, число ветвей]
  de: [Bügelschenkel, Schnittigkeit]
stirrups.diameter:
  holds: length
  en: [stirrup diameter]
  pl: [średnica strzemion]
  ru: [диаметр хомутов]
  de: [Bügeldurchmesser]
stirrups.flat:
  holds: flat
  header_only: true
  en: [flat stirrups, stirrup flat]
  pl: [strzemiona z płaskownika, płaskownik strzemion]
  ru: [полосовые хомуты, полоса хомутов]
  de: [Flachbügel, Flacheisenbügel]
stirrups.spacing:
  holds: length
  en: [stirrup spacing]
  pl: [rozstaw strzemion]
  ru: [шаг хомутов]
  de: [Bügelabstand]
stirrups.loss:
  holds: share
  header_only: true
  en: [stirrup loss]
  pl: [ubytek strzemion]
  ru: [потеря сечения хомутов]
  de: [Querschnittsverlust der Bügel]
close_stirrups.spacing:
  holds: length
  header_only: true
  en: [stirrup spacing near supports, stirrup spacing at supports]
  pl: [rozstaw strzemion przy podporach, rozstaw strzemion przy podporze]
  ru: [шаг хомутов у опор, шаг хомутов на приопорном участке]
  de: [Bügelabstand am Auflager, Bügelabstand im Auflagerbereich]
close_stirrups.length:
  holds: length
  header_only: true
  en: [stirrup zone near supports, length of close stirrups]
  pl: [odcinek zagęszczenia strzemion, długość odcinka przypodporowego]
  ru: [длина приопорного участка, участок учащения хомутов]
  de: [Länge der engen Bügelteilung, Länge des Auflagerbereichs]
ties:
  holds: ties
  en: [ties]
  pl: [strzemiona słupa, przewiązki]
  ru: [хомуты колонны, связи]
  de: [Stützenbügel, Querverbände]
ties.diameter:
  holds: length
  en: [tie diameter]
  pl: [średnica strzemion słupa]
  ru: [диаметр хомутов колонны]
  de: [Stützenbügeldurchmesser]
ties.spacing:
  holds: length
  en: [tie spacing]
  pl: [rozstaw strzemion słupa]
  ru: [шаг хомутов колонны]
  de: [Stützenbügelabstand]
spiral.diameter:
  holds: length
  en: [spiral diameter, spiral wire]
  pl: [średnica drutu uzwojenia]
  ru: [диаметр проволоки спирали]
  de: [Wendeldraht]
spiral.pitch:
  holds: length
  en: [spiral pitch]
  pl: [skok uzwojenia]
  ru: [шаг спирали]
  de: [Ganghöhe]
spiral.core:
  holds: length
  en: [spiral core, core diameter]
  pl: [średnica rdzenia]
  ru: [диаметр ядра]
  de: [Kerndurchmesser]
bent_bars.bars:
  holds: bars
  en: [bent bars]
  pl: [pręty odgięte]
  ru: [отгибы, отогнутые стержни]
  de: [Schrägeisen, aufgebogene Stäbe]
bent_bars.spacing:
  holds: length
  en: [bent bar spacing]
  pl: [rozstaw prętów odgiętych]
  ru: [шаг отгибов]
  de: [Schrägeisenabstand]
bent_bars.length:
  holds: length
  header_only: true
  en: [bent bar zone, bent bar zone length]
  pl: [odcinek z prętami odgiętymi, długość odcinka odgięć]
  ru: [длина участка отгибов, зона отгибов]
  de: [Schrägeisenbereich, Länge des Schrägeisenbereichs]
bent_bars.angle:
  holds: angle
  header_only: true
  en: [bent bar angle]
  pl: [kąt odgięcia, kąt odgięcia prętów]
  ru: [угол отгибов, угол наклона отгибов]
  de: [Schrägeisenneigung, Aufbiegewinkel]
anchorage.hook:
  holds: hook
  en: [hook, hooks]
  pl: [hak, haki]
  ru: [крюк, крюки]
  de: [Haken]
anchorage.length:
  holds: length
  en: [anchorage length]
  pl: [długość zakotwienia]
  ru: [длина анкеровки, длина заделки]
  de: [Verankerungslänge]
anchorage.bars:
  holds: bars
  en: [anchored bars]
  pl: [pręty zakotwione]
  ru: [заанкеренные стержни]
  de: [verankerte Stäbe]

# Forces
forces.moment:
  holds: moment
  en: [moment, bending moment]
  pl: [moment, moment zginający]
  ru: [момент, изгибающий момент]
  de: [Moment, Biegemoment]
forces.shear:
  holds: force
  en: [shear, shear force]
  pl: [siła poprzeczna, siła tnąca]
  ru: [поперечная сила]
  de: [Querkraft]
forces.axial:
  holds: force
  en: [axial, axial force, normal force]
  pl: [siła osiowa, siła podłużna, siła normalna]
  ru: [продольная сила, осевая сила]
  de: [Normalkraft, Längskraft]
forces.eccentricity:
  holds: length
  header_only: true
  en: [eccentricity]
  pl: [mimośród]
  ru: [эксцентриситет]
  de: [Ausmitte, Exzentrizität]
haunch:
  holds: angle
  en: [haunch]
  pl: [skos]
  ru: [вут]
  de: [Voute]

# Spans and loads
span:
  holds: length
  en: [span]
  pl: [rozpiętość]
  ru: [пролёт]
  de: [Stützweite, Spannweite]
spans:
  holds: lengths
  en: [spans]
  pl: [rozpiętości, przęsła]
  ru: [пролёты]
  de: [Stützweiten, Spannweiten]
clear_span:
  holds: length or lengths
  en: [clear span]
  pl: [rozpiętość w świetle]
  ru: [пролёт в свету]
  de: [lichte Weite]
clear_spans:
  holds: length or lengths
  header_only: true
  en: [clear spans]
  pl: [rozpiętości w świetle]
  ru: [пролёты в свету]
  de: [lichte Weiten]
cross_span:
  holds: length
  en: [cross span]
  pl: [rozpiętość w drugim kierunku]
  ru: [пролёт второго направления]
  de: [Stützweite quer]
rib_spacing:
  holds: length
  en: [rib spacing, beam spacing]
  pl: [rozstaw żeber, rozstaw belek]
  ru: [шаг рёбер, шаг балок]
  de: [Rippenabstand, Balkenabstand]
ends:
  holds: ends
  en: [ends, supports]
  pl: [podparcie]
  ru: [опирание]
  de: [Lagerung]
wall:
  holds: wall
  en: [wall]
  pl: [ściana, mur]
  ru: [стена]
  de: [Wand, Mauerwerk]
held_down:
  holds: flag
  header_only: true
  en: [held down]
  pl: [podpory zakotwione, zakotwienie podpór]
  ru: [опоры заанкерены, анкеровка опор]
  de: [gegen Abheben gesichert, Abhebesicherung]
analysis:
  holds: analysis
  en: [analysis]
  pl: [metoda obliczeń]
  ru: [метод расчёта]
  de: [Berechnungsart]
loads.dead:
  holds: load
  en: [dead, dead load]
  pl: [obciążenie stałe, stałe]
  ru: [постоянная нагрузка, постоянная]
  de: [ständige Last, Ausbaulast]
build_up:
  holds: build-up
  header_only: true
  en: [build-up, floor build-up, finishes]
  pl: [warstwy, warstwy stropu, układ warstw]
  ru: [состав пола, слои пола, состав перекрытия]
  de: [Aufbau, Bodenaufbau, Deckenaufbau]
loads.live:
  holds: load
  en: [live, live load, imposed load]
  pl: [obciążenie użytkowe, obciążenie zmienne, użytkowe]
  ru: [временная нагрузка, полезная нагрузка, временная]
  de: [Nutzlast, Verkehrslast]
loads.own_weight:
  holds: flag
  en: [add own weight, own weight]
  pl: [dolicz ciężar własny, ciężar własny]
  ru: [учесть собственный вес, собственный вес]
  de: [Eigengewicht ansetzen, Eigengewicht]
loads.contact:
  holds: length
  en: [contact]
  pl: [bok pola docisku]
  ru: [сторона площадки нагружения]
  de: [Aufstandsbreite]
loads.fill:
  holds: length
  en: [fill]
  pl: [nadsypka]
  ru: [засыпка]
  de: [Überschüttung]
point.at:
  holds: length
  en: [point load at]
  pl: [położenie siły skupionej]
  ru: [положение сосредоточенной силы]
  de: [Lage der Einzellast]
point.dead:
  holds: force
  en: [dead point load]
  pl: [siła skupiona stała]
  ru: [постоянная сосредоточенная сила]
  de: [ständige Einzellast]
point.live:
  holds: force
  en: [live point load]
  pl: [siła skupiona użytkowa]
  ru: [временная сосредоточенная сила]
  de: [veränderliche Einzellast]
patch.from:
  holds: length
  header_only: true
  en: [patch from, patch load from]
  pl: [początek obciążenia odcinkowego, obciążenie odcinkowe od]
  ru: [начало участка нагрузки]
  de: [Teilstreckenlast von, Beginn der Teilstreckenlast]
patch.to:
  holds: length
  header_only: true
  en: [patch to, patch load to]
  pl: [koniec obciążenia odcinkowego, obciążenie odcinkowe do]
  ru: [конец участка нагрузки]
  de: [Teilstreckenlast bis, Ende der Teilstreckenlast]
patch.dead:
  holds: load
  header_only: true
  en: [dead patch load]
  pl: [obciążenie odcinkowe stałe]
  ru: [постоянная нагрузка на участке]
  de: [ständige Teilstreckenlast]
patch.live:
  holds: load
  header_only: true
  en: [live patch load]
  pl: [obciążenie odcinkowe użytkowe, obciążenie odcinkowe zmienne]
  ru: [временная нагрузка на участке]
  de: [veränderliche Teilstreckenlast]
vehicle.axles:
  holds: forces
  header_only: true
  en: [axle loads, axle load]
  pl: [naciski osi, nacisk osi]
  ru: [нагрузки на оси, нагрузка на ось]
  de: [Achslasten, Achslast]
vehicle.gaps:
  holds: lengths
  header_only: true
  en: [axle spacing, axle spacings, axle gaps]
  pl: [rozstaw osi pojazdu, rozstawy osi pojazdu]
  ru: [расстояния между осями, колёсная база]
  de: [Achsabstände, Radstand]
carries:
  holds: carries
  header_only: true
  en: [carries, carried members]
  pl: [dźwiga, elementy oparte]
  ru: [несёт, опирающиеся элементы]
  de: [trägt, aufliegende Bauteile]

# Columns
length:
  holds: length
  en: [length, free length]
  pl: [długość, długość swobodna]
  ru: [длина, свободная длина]
  de: [Länge, freie Länge]
storey_height:
  holds: length
  header_only: true
  en: [storey height, column height]
  pl: [wysokość kondygnacji, wysokość słupa]
  ru: [высота этажа, высота колонны]
  de: [Geschosshöhe, Stützenhöhe]
arch:
  holds: flag
  en: [arch]
  pl: [łuk]
  ru: [арка]
  de: [Bogen]
