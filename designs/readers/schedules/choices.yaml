# The words that a cell may hold, by what its column holds. The first of each list is printed.

type:
  slab:
    en: [slab]
    pl: [płyta]
    ru: [плита]
    de: [Platte, Decke]
  beam:
    en: [beam, T-beam, rib, girder, joist, lintel]
    pl: [belka, belka teowa, żebro, podciąg, rygiel, nadproże]
    ru: [балка, тавровая балка, ребро, прогон, ригель, перемычка]
    de: [Balken, Plattenbalken, Rippe, Träger, Unterzug, Riegel, Sturz]
  column:
    en: [column, pillar]
    pl: [słup, kolumna, filar]
    ru: [колонна, стойка, столб]
    de: [Stütze, Säule, Pfeiler]

structure:
  building:
    en: [building]
    pl: [budynek]
    ru: [здание]
    de: [Gebäude, Hochbau]
  bridge:
    en: [bridge]
    pl: [most]
    ru: [мост]
    de: [Brücke]

loading:
  static:
    en: [static]
    pl: [statyczne]
    ru: [статическая]
    de: [ruhend, statisch]
  vibration:
    en: [vibration]
    pl: [drgania, wstrząsy]
    ru: [вибрация, сотрясения]
    de: [Erschütterung, Erschütterungen]
  impact:
    en: [impact]
    pl: [uderzenia]
    ru: [удары, ударная]
    de: [Stoß, Stöße]

flag:
  "true":
    en: ["yes", "true", "y", "1", x]
    pl: [tak, prawda]
    ru: [да, истина]
    de: [ja, wahr]
  "false":
    en: ["no", "false", "n", "0"]
    pl: [nie, fałsz]
    ru: [нет, ложь]
    de: [nein, falsch]

shape:
  rectangle:
    en: [rectangle, rectangular, square]
    pl: [prostokąt, prostokątny, kwadratowy]
    ru: [прямоугольник, прямоугольное, прямоугольная, квадратная]
    de: [Rechteck, rechteckig, quadratisch]
  tee:
    en: [tee, T]
    pl: [teowy]
    ru: [тавр, тавровое, тавровая, Т]
    de: [Plattenbalken]
  round:
    en: [round, circle, circular]
    pl: [okrągły, koło]
    ru: [круг, круглое, круглая]
    de: [rund, Kreis]
  octagon:
    en: [octagon, octagonal]
    pl: [ośmiokąt, ośmiokątny]
    ru: [восьмиугольник, восьмиугольное, восьмиугольная]
    de: [Achteck, achteckig]

ends:
  simple:
    en: [simple, simply supported]
    pl: [swobodne, przegub]
    ru: [шарнирное, шарнир]
    de: [gelenkig, frei aufliegend]
  fixed:
    en: [fixed]
    pl: [utwierdzone, utwierdzenie]
    ru: [защемление, заделка]
    de: [eingespannt]
  cantilever:
    en: [cantilever]
    pl: [wspornik]
    ru: [консоль]
    de: [Kragarm]
  free:
    en: [free]
    pl: [wolny koniec]
    ru: [свободный конец]
    de: [freies Ende]

wall:
  lime-mortar:
    en: [lime mortar]
    pl: [zaprawa wapienna]
    ru: [известковый раствор]
    de: [Kalkmörtel]
  cement-mortar:
    en: [cement mortar]
    pl: [zaprawa cementowa]
    ru: [цементный раствор]
    de: [Zementmörtel]
  concrete:
    en: [concrete]
    pl: [beton]
    ru: [бетон]
    de: [Beton]

analysis:
  elastic:
    en: [elastic]
    pl: [sprężysta]
    ru: [упругий]
    de: [elastisch]
  simplified:
    en: [simplified]
    pl: [uproszczona]
    ru: [упрощённый]
    de: [vereinfacht]
  frame:
    en: [frame]
    pl: [rama]
    ru: [рама]
    de: [Rahmen]
  huber:
    en: [Huber]
    pl: [Huber]
    ru: [Губер]
    de: [Huber]
  danusso:
    en: [Danusso]
    pl: [Danusso]
    ru: [Дануссо]
    de: [Danusso]

hook:
  none:
    en: [none]
    pl: [brak]
    ru: [нет]
    de: [keine]
  square:
    en: [square]
    pl: [prosty]
    ru: [прямой]
    de: [rechtwinklig]
  round:
    en: [round]
    pl: [okrągły, półokrągły]
    ru: [круглый, полукруглый]
    de: [rund]

face:
  bottom:
    en: [bottom]
    pl: [dół, dołem, dolna]
    ru: [низ, снизу, нижняя]
    de: [unten]
  top:
    en: [top]
    pl: [góra, górą, górna]
    ru: [верх, сверху, верхняя]
    de: [oben]

# In place of the concrete or of some steel. No word here may mean “there is none”.
unknown:
  unknown:
    en: [unknown, not known, not opened, not opened up, not investigated, no data]
    pl: [nieznane, nieznany, nieznana, nie wiadomo, nie badano, nie odkryto, brak danych]
    ru: [неизвестно, неизвестен, неизвестна, неизвестны, не вскрыто, не обследовано, нет данных]
    de: [unbekannt, nicht bekannt, nicht untersucht, nicht freigelegt, keine Angabe]

# The words inside a cell of “carries”.
carries:
  support:
    en: [support]
    pl: [podpora]
    ru: [опора]
    de: [Auflager]
  at:
    en: [at]
    pl: [w, na]
    ru: [в, на]
    de: [bei]
  eccentricity:
    en: [eccentricity, e]
    pl: [mimośród, mimosrod]
    ru: [эксцентриситет, е]
    de: [Ausmitte, Exzentrizität]
