<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Model-translated. No native speaker has reviewed it. -->
<TS version="2.1" language="fr" sourcelanguage="en">
<context><name>SelfPotential</name>
<message><source>Open a copy in the model designer…</source>
  <translation>Ouvrir une copie dans le modeleur…</translation></message>
<message><source>Open the sample project</source>
  <translation>Ouvrir le projet d’exemple</translation></message>
<message><source>Add an OpenStreetMap basemap</source>
  <translation>Ajouter un fond de carte OpenStreetMap</translation></message>
<message><source>Open the manual</source>
  <translation>Ouvrir le manuel</translation></message>
<message><source>Sample survey</source>
  <translation>Levé d’exemple</translation></message>
<message><source>These files are temporary. Next, try “Map and line to sources” in the toolbox.</source>
  <translation>Ces fichiers sont temporaires. Essayez ensuite « De la carte et d’une ligne aux sources » dans la boîte à outils.</translation></message>
<message><source>DEM</source>
  <translation>MNT</translation></message>
<message><source>SP map</source>
  <translation>Carte de PS</translation></message>
<message><source>Contours</source>
  <translation>Isolignes</translation></message>
<message><source>Measurements</source>
  <translation>Mesures</translation></message>
<message><source>Stations</source>
  <translation>Stations</translation></message>
<message><source>Profile line</source>
  <translation>Tracé du profil</translation></message>
<message><source>1. Field data</source>
  <translation>1. Données de terrain</translation></message>
<message><source>The field books</source>
  <translation>Les carnets de terrain</translation></message>
<message><source>Field book</source>
  <translation>Carnet de terrain</translation></message>
<message><source>Electrode array</source>
  <translation>Dispositif d’électrodes</translation></message>
<message><source>Readings</source>
  <translation>Lectures</translation></message>
<message><source>Rejected readings</source>
  <translation>Lectures rejetées</translation></message>
<message><source>Time of first reading</source>
  <translation>Heure de la première lecture</translation></message>
<message><source>The readings, coloured by field book. Circles mark the stations that field books share.</source>
  <translation>Les lectures, colorées par carnet de terrain. Les cercles marquent les stations communes à plusieurs carnets.</translation></message>
<message><source>Stations joined across field books</source>
  <translation>Stations fusionnées entre carnets de terrain</translation></message>
<message><source>Station</source>
  <translation>Station</translation></message>
<message><source>First written as</source>
  <translation>Notée d’abord</translation></message>
<message><source>Also written as</source>
  <translation>Notée aussi</translation></message>
<message><source>Distance between the positions (m)</source>
  <translation>Distance entre les positions (m)</translation></message>
<message><source>Stations renamed because their names recur elsewhere</source>
  <translation>Stations renommées parce que leur nom revient ailleurs</translation></message>
<message><source>New names</source>
  <translation>Nouveaux noms</translation></message>
<message><source>Correct drift</source>
  <translation>Corriger la dérive</translation></message>
<message><source>Nothing</source>
  <translation>Rien</translation></message>
<message><source>Its mean reading</source>
  <translation>Sa lecture moyenne</translation></message>
<message><source>Its linear trend</source>
  <translation>Sa tendance linéaire</translation></message>
<message><source>Tip-to-tip checks</source>
  <translation>Contrôles pointe à pointe</translation></message>
<message><source>Base-station log</source>
  <translation>Enregistrement de la station de base</translation></message>
<message><source>Remove from each line</source>
  <translation>Retirer de chaque ligne</translation></message>
<message><source>Reading column (mV; default dv_mv)</source>
  <translation>Colonne de la lecture (mV ; par défaut dv_mv)</translation></message>
<message><source>Time column (default time)</source>
  <translation>Colonne de l’heure (par défaut time)</translation></message>
<message><source>Line column (default line)</source>
  <translation>Colonne de la ligne (par défaut line)</translation></message>
<message><source>Reference level of the base log (mV)</source>
  <translation>Niveau de référence de l’enregistrement de la base (mV)</translation></message>
<message><source>Offset column of the checks</source>
  <translation>Colonne du décalage dans les contrôles</translation></message>
<message><source>Reading column of the base log</source>
  <translation>Colonne des lectures dans l’enregistrement de la base</translation></message>
<message><source>Continue if there is nothing to correct with</source>
  <translation>Continuer si rien ne permet de corriger</translation></message>
<message><source>Corrected measurements</source>
  <translation>Mesures corrigées</translation></message>
<message><source>Automatic</source>
  <translation>Automatique</translation></message>
<message><source>Electrode pair column (default electrodes)</source>
  <translation>Colonne de la paire d’électrodes (par défaut electrodes)</translation></message>
<message><source>Crew column</source>
  <translation>Colonne de l’équipe</translation></message>
<message><source>Time column of the checks</source>
  <translation>Colonne de l’heure dans les contrôles</translation></message>
<message><source>Date column of the checks</source>
  <translation>Colonne de la date dans les contrôles</translation></message>
<message><source>Line column of the checks</source>
  <translation>Colonne de la ligne dans les contrôles</translation></message>
<message><source>Electrode pair column of the checks</source>
  <translation>Colonne de la paire d’électrodes dans les contrôles</translation></message>
<message><source>Crew or field book column of the checks</source>
  <translation>Colonne de l’équipe ou du carnet dans les contrôles</translation></message>
<message><source>Notes column of the checks</source>
  <translation>Colonne des remarques dans les contrôles</translation></message>
<message><source>Unit of the checks</source>
  <translation>Unité des contrôles</translation></message>
<message><source>Time column of the base log</source>
  <translation>Colonne de l’heure dans l’enregistrement de la base</translation></message>
<message><source>Date column of the base log</source>
  <translation>Colonne de la date dans l’enregistrement de la base</translation></message>
<message><source>Line column of the base log</source>
  <translation>Colonne de la ligne dans l’enregistrement de la base</translation></message>
<message><source>Electrode pair column of the base log</source>
  <translation>Colonne de la paire d’électrodes dans l’enregistrement de la base</translation></message>
<message><source>Notes column of the base log</source>
  <translation>Colonne des remarques dans l’enregistrement de la base</translation></message>
<message><source>Unit of the base log</source>
  <translation>Unité de l’enregistrement de la base</translation></message>
<message><source>The readings have no geometry, so their loops were not traced.</source>
  <translation>Les lectures n’ont pas de géométrie : leurs boucles n’ont donc pas été suivies.</translation></message>
<message><source>The loops could not be traced. {why}</source>
  <translation>Les boucles n’ont pas pu être suivies. {why}</translation></message>
<message><source>There are no loops, so nothing tests the correction.</source>
  <translation>Il n’y a pas de boucle : rien ne contrôle donc la correction.</translation></message>
<message><source>The loops close worse after the correction. Make sure that the checks were read with the leads connected as in the survey, and that the field book was not corrected already.</source>
  <translation>Les boucles ferment moins bien après la correction. Vérifiez que les contrôles ont été lus avec les fils branchés comme pendant le levé, et que le carnet n’était pas déjà corrigé.</translation></message>
<message><source>The correction</source>
  <translation>La correction</translation></message>
<message><source>Readings corrected: {count} of {total}. The correction that was subtracted ranges from {low:.3g} to {high:.3g} mV.</source>
  <translation>Lectures corrigées : {count} sur {total}. La correction soustraite va de {low:.3g} à {high:.3g} mV.</translation></message>
<message><source>The loop closures imply an RMS error of {before:.3g} mV in each reading before the correction, and {after:.3g} mV after it. Number of loops: {count}.</source>
  <translation>Les fermetures de boucle impliquent une erreur RMS de {before:.3g} mV par lecture avant la correction, et de {after:.3g} mV après. Nombre de boucles : {count}.</translation></message>
<message><source>Readings outside the times of the checks or the base log: {count}.</source>
  <translation>Lectures hors de la période des contrôles ou de l’enregistrement de la base : {count}.</translation></message>
<message><source>Blue dots: the correction that was subtracted from each reading.</source>
  <translation>Points bleus : la correction soustraite de chaque lecture.</translation></message>
<message><source>Diamonds: the electrode offsets of the tip-to-tip checks.</source>
  <translation>Losanges : les décalages d’électrode des contrôles pointe à pointe.</translation></message>
<message><source>Green line: the base log minus its reference level of {level:.4g} mV.</source>
  <translation>Courbe verte : l’enregistrement de la base moins son niveau de référence de {level:.4g} mV.</translation></message>
<message><source>Shading: readings outside the times of the checks or the base log.</source>
  <translation>Zones colorées : lectures hors de la période des contrôles ou de l’enregistrement de la base.</translation></message>
<message><source>Checks</source>
  <translation>Contrôles</translation></message>
<message><source>Base log</source>
  <translation>Enregistrement de la base</translation></message>
<message><source>Hour of the day</source>
  <translation>Heure du jour</translation></message>
<message><source>Reading number</source>
  <translation>Numéro de la lecture</translation></message>
<message><source>Correction</source>
  <translation>Correction</translation></message>
<message><source>Correction (mV)</source>
  <translation>Correction (mV)</translation></message>
<message><source>Day {number}</source>
  <translation>Jour {number}</translation></message>
<message><source>not corrected</source>
  <translation>non corrigé</translation></message>
<message><source>corrected with the nearest value</source>
  <translation>correction par la valeur la plus proche</translation></message>
<message><source>Readings outside the times of the checks or the base log</source>
  <translation>Lectures hors de la période des contrôles ou de l’enregistrement de la base</translation></message>
<message><source>From</source>
  <translation>De</translation></message>
<message><source>To</source>
  <translation>À</translation></message>
<message><source>Where</source>
  <translation>Où</translation></message>
<message><source>What was done</source>
  <translation>Ce qui a été fait</translation></message>
<message><source>Before</source>
  <translation>Avant</translation></message>
<message><source>After</source>
  <translation>Après</translation></message>
<message><source>Loop</source>
  <translation>Boucle</translation></message>
<message><source>Loop closure (mV)</source>
  <translation>Fermeture de boucle (mV)</translation></message>
<message><source>Loop closures</source>
  <translation>Fermetures de boucle</translation></message>
<message><source>Loop closures before and after the correction. A closure is the sum of the readings around a loop, which would be zero without errors. Divided by the square root of the number of readings, it estimates the error of one reading. A closure that stays large suggests a blunder, which “Adjust network” looks for.</source>
  <translation>Fermetures de boucle avant et après la correction. Une fermeture est la somme des lectures autour d’une boucle, qui serait nulle sans erreurs. Divisée par la racine carrée du nombre de lectures, elle estime l’erreur d’une lecture. Une fermeture qui reste grande suggère une erreur grossière, que recherche « Compenser le réseau ».</translation></message>
<message><source>Closure before (mV)</source>
  <translation>Fermeture avant (mV)</translation></message>
<message><source>Closure after (mV)</source>
  <translation>Fermeture après (mV)</translation></message>
<message><source>Lines</source>
  <translation>Lignes</translation></message>
<message><source>No checks were given, so no drift was removed.</source>
  <translation>Aucun contrôle n’a été fourni : aucune dérive n’a donc été retirée.</translation></message>
<message><source>The readings of “{layer}” were corrected before, since they have values in raw_mv. This correction is added to the earlier one.</source>
  <translation>Les lectures de « {layer} » ont déjà été corrigées, puisqu’elles ont des valeurs dans raw_mv. Cette correction s’ajoute à la précédente.</translation></message>
<message><source>Import a field book</source>
  <translation>Importer un carnet de terrain</translation></message>
<message><source>More field books</source>
  <translation>Autres carnets de terrain</translation></message>
<message><source>CRS of the coordinates</source>
  <translation>SCR des coordonnées</translation></message>
<message><source>Station positions</source>
  <translation>Positions des stations</translation></message>
<message><source>Station positions: name column</source>
  <translation>Positions des stations : colonne du nom</translation></message>
<message><source>Station positions: easting or longitude column</source>
  <translation>Positions des stations : colonne de la coordonnée est ou de la longitude</translation></message>
<message><source>Station positions: northing or latitude column</source>
  <translation>Positions des stations : colonne de la coordonnée nord ou de la latitude</translation></message>
<message><source>Station positions: elevation column</source>
  <translation>Positions des stations : colonne de l’altitude</translation></message>
<message><source>Tolerance for joining stations of different field books (m)</source>
  <translation>Tolérance pour fusionner les stations de carnets différents (m)</translation></message>
<message><source>“{name}” is given twice, and was read once.</source>
  <translation>« {name} » est donné deux fois, et n’a été lu qu’une fois.</translation></message>
<message><source>{books}: {text}</source>
  <translation>{books} : {text}</translation></message>
<message><source>The field books are in different CRSs: {degrees} in degrees, and {metres} in eastings and northings. Give the CRS of those eastings, and the degrees will be converted.</source>
  <translation>Les carnets sont dans des SCR différents : {degrees} en degrés, et {metres} en coordonnées projetées. Indiquez le SCR de ces dernières, et les degrés seront convertis.</translation></message>
<message><source>Names that recur at other places in other field books were not placed by STATIONS.</source>
  <translation>Les noms qui reviennent ailleurs dans d’autres carnets n’ont pas été placés par STATIONS.</translation></message>
<message><source>Read the station positions in “{name}”. Rows: {count}. Columns: {columns}.</source>
  <translation>Les positions des stations ont été lues dans « {name} ». Rangées : {count}. Colonnes : {columns}.</translation></message>
<message><source>{parameter} needs points, or a table of names and coordinates. Choose another layer.</source>
  <translation>{parameter} demande des points, ou une table de noms et de coordonnées. Choisissez une autre couche.</translation></message>
<message><source>Import finished potentials</source>
  <translation>Importer des potentiels définitifs</translation></message>
<message><source>Table of potentials</source>
  <translation>Tableau de potentiels</translation></message>
<message><source>No row of “{name}” has both a position and an SP value. Check its columns.</source>
  <translation>Aucune rangée de « {name} » n’a à la fois une position et une valeur de PS. Vérifiez ses colonnes.</translation></message>
<message><source>Skipped {rows} of “{name}”: a value is missing.</source>
  <translation>Données ignorées dans « {name} » ({rows}) : il manque une valeur.</translation></message>
<message><source>Gradient</source>
  <translation>Gradient</translation></message>
<message><source>Fixed base</source>
  <translation>Base fixe</translation></message>
<message><source>Leapfrog</source>
  <translation>Saute-mouton</translation></message>
<message><source>Towed dipole</source>
  <translation>Dipôle tracté</translation></message>
<message><source>Length of a towed dipole (m)</source>
  <translation>Longueur du dipôle tracté (m)</translation></message>
<message><source>Put readings along lines</source>
  <translation>Placer les lectures le long de lignes</translation></message>
<message><source>By chainage</source>
  <translation>Selon le chaînage</translation></message>
<message><source>Evenly, in row order</source>
  <translation>À pas régulier, dans l’ordre des rangées</translation></message>
<message><source>By projecting points</source>
  <translation>Par projection des points</translation></message>
<message><source>Traverse lines</source>
  <translation>Lignes de cheminement</translation></message>
<message><source>Placement method</source>
  <translation>Méthode de placement</translation></message>
<message><source>Name column of the traverse lines (default line)</source>
  <translation>Colonne du nom des lignes de cheminement (par défaut line)</translation></message>
<message><source>Stretch the chainage to each line's length</source>
  <translation>Étirer le chaînage à la longueur de chaque ligne</translation></message>
<message><source>Readings: {readings}. Stations: {stations}. Lines: {lines}.</source>
  <translation>Lectures : {readings}. Stations : {stations}. Lignes : {lines}.</translation></message>
<message><source>Field books: {count}.</source>
  <translation>Carnets de terrain : {count}.</translation></message>
<message><source>How each field book was read</source>
  <translation>Comment chaque carnet a été lu</translation></message>
<message><source>Columns</source>
  <translation>Colonnes</translation></message>
<message><source>Column</source>
  <translation>Colonne</translation></message>
<message><source>First value</source>
  <translation>Première valeur</translation></message>
<message><source>Used as</source>
  <translation>Utilisée comme</translation></message>
<message><source>The first readings, as imported</source>
  <translation>Les premières lectures, telles qu’importées</translation></message>
<message><source>Each reading is the SP at the front station minus that at the rear station, or at the base. The coordinates x and y are those of the front station.</source>
  <translation>Chaque lecture est le PS de la station avant moins celui de la station arrière, ou de la base. Les coordonnées x et y sont celles de la station avant.</translation></message>
<message><source>Row</source>
  <translation>Rangée</translation></message>
<message><source>Line</source>
  <translation>Ligne</translation></message>
<message><source>Rear station</source>
  <translation>Station arrière</translation></message>
<message><source>Front station</source>
  <translation>Station avant</translation></message>
<message><source>Reading (mV)</source>
  <translation>Lecture (mV)</translation></message>
<message><source>Time</source>
  <translation>Heure</translation></message>
<message><source>row {number}</source>
  <translation>ligne {number} du tableau</translation></message>
<message><source>Rows that gave no reading</source>
  <translation>Rangées qui n’ont donné aucune lecture</translation></message>
<message><source>Such a row may be a remark, or may only give the position of a base or of the start of a line.</source>
  <translation>Une telle rangée peut être une remarque, ou ne donner que la position d’une base ou du début d’une ligne.</translation></message>
<message><source>Content</source>
  <translation>Contenu</translation></message>
<message><source>The first panel is a map of the stations. Each other panel shows one line: its readings as grey dots, and in blue the SP that they add up to, relative to the start of the line.</source>
  <translation>Le premier panneau est une carte des stations. Chacun des autres montre une ligne : ses lectures en points gris, et en bleu le PS obtenu en les cumulant, par rapport au début de la ligne.</translation></message>
<message><source>Orange lines mark where the base moves.</source>
  <translation>Les traits orange marquent les déplacements de la base.</translation></message>
<message><source>The lines</source>
  <translation>Les lignes</translation></message>
<message><source>Distance (m)</source>
  <translation>Distance (m)</translation></message>
<message><source>SP (mV)</source>
  <translation>PS (mV)</translation></message>
<message><source>Tie crossing lines</source>
  <translation>Raccorder les lignes qui se croisent</translation></message>
<message><source>Largest distance between lines to tie (m)</source>
  <translation>Distance maximale entre les lignes à raccorder (m)</translation></message>
<message><source>Tie only lines that no reading joins</source>
  <translation>Ne raccorder que les lignes qu’aucune lecture ne relie</translation></message>
<message><source>Tied measurements</source>
  <translation>Mesures raccordées</translation></message>
<message><source>Crossings</source>
  <translation>Croisements</translation></message>
<message><source>The survey is connected, so no crossing was tied.</source>
  <translation>Le levé est d’un seul tenant : aucun croisement n’a donc été raccordé.</translation></message>
<message><source>Ties made: {count}, with a tolerance of {gap:.3g} m.</source>
  <translation>Raccords effectués : {count}, avec une tolérance de {gap:.3g} m.</translation></message>
<message><source>No untied crossing was found. To tie lines that are farther apart, raise TOLERANCE.</source>
  <translation>Aucun croisement non raccordé n’a été trouvé. Pour raccorder des lignes plus éloignées, augmentez TOLERANCE.</translation></message>
<message><source>6. Figures</source>
  <translation>6. Figures</translation></message>
<message><source>Make a map sheet</source>
  <translation>Composer une carte</translation></message>
<message><source>Journal page width (170 mm)</source>
  <translation>Largeur d’une page de revue (170 mm)</translation></message>
<message><source>Journal column width (85 mm)</source>
  <translation>Largeur d’une colonne de revue (85 mm)</translation></message>
<message><source>Title of the figure</source>
  <translation>Titre de la figure</translation></message>
<message><source>Page size</source>
  <translation>Format de la page</translation></message>
<message><source>Reference station</source>
  <translation>Station de référence</translation></message>
<message><source>Contour interval (mV)</source>
  <translation>Équidistance des isolignes (mV)</translation></message>
<message><source>Keep the print layout in the project</source>
  <translation>Conserver la mise en page dans le projet</translation></message>
<message><source>Map sheet</source>
  <translation>Carte mise en page</translation></message>
<message><source>The raster “{layer}” is empty: every cell is no-data. Make it again with “Map the potential”.</source>
  <translation>Le raster « {layer} » est vide : aucune cellule n’a de valeur. Refaites-le avec « Cartographier le potentiel ».</translation></message>
<message><source>SP</source>
  <translation>PS</translation></message>
<message><source>Stations: {count}.</source>
  <translation>Stations : {count}.</translation></message>
<message><source>Only {count} are drawn.</source>
  <translation>Seules {count} sont dessinées.</translation></message>
<message><source>Reference</source>
  <translation>Référence</translation></message>
<message><source>Reference station: {names}.</source>
  <translation>Station de référence : {names}.</translation></message>
<message><source>No station is named “{name}”. Correct or clear REFERENCE.</source>
  <translation>Aucune station ne s’appelle « {name} ». Corrigez ou videz REFERENCE.</translation></message>
<message><source>No station is held fixed, so none is marked. Name one in REFERENCE.</source>
  <translation>Aucune station n’est fixée, donc aucune n’est marquée. Nommez-en une dans REFERENCE.</translation></message>
<message><source>Contour interval: {interval:.4g} mV.</source>
  <translation>Équidistance : {interval:.4g} mV.</translation></message>
<message><source>Contours are in mV.</source>
  <translation>Les isolignes sont en mV.</translation></message>
<message><source>Dashed contours are negative.</source>
  <translation>Les isolignes en tirets sont négatives.</translation></message>
<message><source>{parameter} lies outside the map, and is not drawn. Check its CRS.</source>
  <translation>{parameter} est hors de la carte et n’est pas dessiné. Vérifiez son SCR.</translation></message>
<message><source>Either the map or {parameter} has no CRS, so both are taken to be in the same CRS.</source>
  <translation>La carte ou {parameter} n’a pas de SCR : les deux sont donc supposés être dans le même SCR.</translation></message>
<message><source>The colours fade where the data end.</source>
  <translation>Les couleurs s’estompent là où les données s’arrêtent.</translation></message>
<message><source>Self-potential</source>
  <translation>Potentiel spontané</translation></message>
<message><source>QGIS could not export the layout</source>
  <translation>QGIS n’a pas pu exporter la mise en page</translation></message>
<message><source>CRS: {name}.</source>
  <translation>SCR : {name}.</translation></message>
<message><source>Plot profiles</source>
  <translation>Tracer des profils</translation></message>
<message><source>Draw a separate plot for each profile</source>
  <translation>Tracer un graphique distinct pour chaque profil</translation></message>
<message><source>Add a panel of SP against elevation</source>
  <translation>Ajouter un panneau du PS en fonction de l’altitude</translation></message>
<message><source>Elevation (m)</source>
  <translation>Altitude (m)</translation></message>
<message><source>Shaded bands: ±2 standard errors.</source>
  <translation>Bandes colorées : ±2 erreurs types.</translation></message>
<message><source>There are too few points with a position: two are needed.</source>
  <translation>Trop peu de points ont une position : il en faut deux.</translation></message>
<message><source>Whole workflows</source>
  <translation>Chaînes de traitement complètes</translation></message>
<message><source>2. Network and map</source>
  <translation>2. Réseau et carte</translation></message>
<message><source>Adjust network (tie the lines)</source>
  <translation>Compenser le réseau (raccorder les lignes)</translation></message>
<message><source>Least squares</source>
  <translation>Moindres carrés</translation></message>
<message><source>Smooth L2</source>
  <translation>Lissage L2</translation></message>
<message><source>Smooth L1</source>
  <translation>Lissage L1</translation></message>
<message><source>Robust</source>
  <translation>Robuste</translation></message>
<message><source>Target misfit</source>
  <translation>Écart d’ajustement cible</translation></message>
<message><source>L-curve</source>
  <translation>Courbe en L</translation></message>
<message><source>The given λ</source>
  <translation>Le λ indiqué</translation></message>
<message><source>As measured</source>
  <translation>Tels que mesurés</translation></message>
<message><source>Spread the closure along the walk</source>
  <translation>Répartir la fermeture le long du parcours</translation></message>
<message><source>Automatic (if the loop closures show any)</source>
  <translation>Automatique (si les fermetures de boucle en montrent)</translation></message>
<message><source>None</source>
  <translation>Aucun</translation></message>
<message><source>One for the survey</source>
  <translation>Un seul pour le levé</translation></message>
<message><source>One for each line or electrode pair</source>
  <translation>Un par ligne ou par paire d’électrodes</translation></message>
<message><source>Method</source>
  <translation>Méthode</translation></message>
<message><source>Potential of the reference (mV)</source>
  <translation>Potentiel de la référence (mV)</translation></message>
<message><source>Lakes or sea (equipotentials)</source>
  <translation>Lacs ou mer (équipotentielles)</translation></message>
<message><source>Electrode offsets</source>
  <translation>Décalages des électrodes</translation></message>
<message><source>Points of known potential</source>
  <translation>Points de potentiel connu</translation></message>
<message><source>Known SP column (mV; default sp_mv)</source>
  <translation>Colonne du PS connu (mV ; par défaut sp_mv)</translation></message>
<message><source>Fixed-base runs</source>
  <translation>Parcours en base fixe</translation></message>
<message><source>Amount of smoothing</source>
  <translation>Degré de lissage</translation></message>
<message><source>Smoothing weight λ (m⁴/mV²)</source>
  <translation>Poids du lissage λ (m⁴/mV²)</translation></message>
<message><source>Target misfit factor</source>
  <translation>Facteur de l’écart d’ajustement cible</translation></message>
<message><source>Average over several noise levels and target misfits</source>
  <translation>Moyenner sur plusieurs niveaux de bruit et écarts d’ajustement cibles</translation></message>
<message><source>Residuals</source>
  <translation>Résidus</translation></message>
<message><source>Loops</source>
  <translation>Boucles</translation></message>
<message><source>Number of independent loops</source>
  <translation>Nombre de boucles indépendantes</translation></message>
<message><source>Noise of a reading (mV)</source>
  <translation>Bruit d’une lecture (mV)</translation></message>
<message><source>Data misfit (dimensionless)</source>
  <translation>Écart d’ajustement aux données (sans dimension)</translation></message>
<message><source>Smoothing weight λ used</source>
  <translation>Poids du lissage λ utilisé</translation></message>
<message><source>Number of suspect readings</source>
  <translation>Nombre de lectures suspectes</translation></message>
<message><source>These electrode offsets (± one standard error) were removed: {offsets}.</source>
  <translation>Ces décalages d’électrode (± une erreur type) ont été retirés : {offsets}.</translation></message>
<message><source>An electrode offset of {offset} (± one standard error) was removed from every reading.</source>
  <translation>Un décalage d’électrode de {offset} (± une erreur type) a été retiré de chaque lecture.</translation></message>
<message><source>Electrode offset (mV)</source>
  <translation>Décalage d’électrode (mV)</translation></message>
<message><source>Each electrode offset with its 95% confidence interval.</source>
  <translation>Chaque décalage d’électrode avec son intervalle de confiance à 95 %.</translation></message>
<message><source>An electrode offset adds to every reading, so it shows in the closure of any loop that has more readings walked one way than the other. An offset that no loop measures is estimated from the other offsets. The standard errors of the stations include the uncertainty of the offsets.</source>
  <translation>Un décalage d’électrode s’ajoute à chaque lecture ; il apparaît donc dans la fermeture de toute boucle qui compte plus de lectures parcourues dans un sens que dans l’autre. Un décalage qu’aucune boucle ne mesure est estimé d’après les autres. Les erreurs types des stations incluent l’incertitude des décalages.</translation></message>
<message><source>Electrode pair or line</source>
  <translation>Paire d’électrodes ou ligne</translation></message>
<message><source>Standard error (mV)</source>
  <translation>Erreur type (mV)</translation></message>
<message><source>Network adjustment</source>
  <translation>Compensation du réseau</translation></message>
<message><source>SP at the stations</source>
  <translation>PS aux stations</translation></message>
<message><source>Triangles mark the reference and any other stations of fixed potential. Any suspect readings are outlined in orange.</source>
  <translation>Les triangles marquent la référence et les autres stations de potentiel fixé. Les lectures suspectes, s’il y en a, sont bordées d’orange.</translation></message>
<message><source>whole stretch</source>
  <translation>tout le tronçon</translation></message>
<message><source>What to measure again</source>
  <translation>Mesures à refaire</translation></message>
<message><source>The largest suspected blunder comes first. Rows of the same rank are alternative explanations of one blunder. A stretch is a series of readings between junctions.</source>
  <translation>La plus grande erreur grossière présumée vient en premier. Les entrées de même rang sont des explications concurrentes d’une même erreur grossière. Un tronçon est une suite de lectures entre des jonctions.</translation></message>
<message><source>Rank</source>
  <translation>Rang</translation></message>
<message><source>Estimated blunder (mV)</source>
  <translation>Erreur grossière estimée (mV)</translation></message>
<message><source>Reading</source>
  <translation>Lecture</translation></message>
<message><source>Why</source>
  <translation>Motif</translation></message>
<message><source>Observed (mV)</source>
  <translation>Observé (mV)</translation></message>
<message><source>Residual (mV)</source>
  <translation>Résidu (mV)</translation></message>
<message><source>Expected from noise (±2σ)</source>
  <translation>Attendu d’après le bruit (±2σ)</translation></message>
<message><source>Before the offsets were removed</source>
  <translation>Avant le retrait des décalages</translation></message>
<message><source>A loop closure is the sum of the readings around a loop, and should be zero. σ is its standard deviation from noise alone. Closures beyond 3σ are red. The table starts with the largest closure relative to σ.</source>
  <translation>La fermeture d’une boucle est la somme des lectures le long de cette boucle, et devrait être nulle. σ est son écart type dû au seul bruit. Les fermetures au-delà de 3σ sont en rouge. Le tableau commence par la plus grande fermeture par rapport à σ.</translation></message>
<message><source>After removing offsets (mV)</source>
  <translation>Après retrait des décalages (mV)</translation></message>
<message><source>Length (m)</source>
  <translation>Longueur (m)</translation></message>
<message><source>Passes through</source>
  <translation>Passe par</translation></message>
<message><source>|Standardised residual|</source>
  <translation>|Résidu normalisé|</translation></message>
<message><source>Number of stretches</source>
  <translation>Nombre de tronçons</translation></message>
<message><source>A residual is the observed reading minus the adjusted one. A standardised residual is the least-squares residual divided by its standard deviation. All the readings of a stretch between two junctions have the same standardised residual. Noise alone rarely gives a value above 3.</source>
  <translation>Un résidu est la lecture observée moins la lecture compensée. Un résidu normalisé est le résidu des moindres carrés divisé par son écart type. Toutes les lectures d’un tronçon entre deux jonctions ont le même résidu normalisé. Le bruit seul donne rarement une valeur supérieure à 3.</translation></message>
<message><source>Roughness (mV²/m⁴)</source>
  <translation>Rugosité (mV²/m⁴)</translation></message>
<message><source>Each point is the solution for one smoothing weight λ. The data misfit is the sum of the squared (L2) or absolute (L1) residuals, each divided by the noise. More smoothing lowers the roughness and raises the misfit. The red point, if any, is the corner that was chosen.</source>
  <translation>Chaque point est la solution pour un poids du lissage λ. L’écart d’ajustement aux données est la somme des carrés (L2) ou des valeurs absolues (L1) des résidus, chacun divisé par le bruit. Un lissage plus fort réduit la rugosité et augmente l’écart d’ajustement. Le point rouge, s’il y en a un, est le coude retenu.</translation></message>
<message><source>These equipotentials of the layer “{layer}” cover fewer than two stations and have no effect: {features}. Draw them over the stations that touch the water.</source>
  <translation>Ces équipotentielles de la couche « {layer} » couvrent moins de deux stations et sont sans effet : {features}. Dessinez-les sur les stations qui touchent l’eau.</translation></message>
<message><source>skipped: no value, no geometry, or both ends at one station</source>
  <translation>ignorée : pas de valeur, pas de géométrie, ou les deux extrémités à la même station</translation></message>
<message><source>rejected</source>
  <translation>rejetée</translation></message>
<message><source>rejected, and no other readings join its stations</source>
  <translation>rejetée, et aucune autre lecture ne relie ses stations</translation></message>
<message><source>Not used</source>
  <translation>Non utilisée</translation></message>
<message><source>In no loop</source>
  <translation>Dans aucune boucle</translation></message>
<message><source>Residual under {a} mV</source>
  <translation>Résidu inférieur à {a} mV</translation></message>
<message><source>Suspect stretch</source>
  <translation>Tronçon suspect</translation></message>
<message><source>Suspect reading</source>
  <translation>Lecture suspecte</translation></message>
<message><source>Closure within 2 standard deviations (σ)</source>
  <translation>Fermeture inférieure à 2 écarts types (σ)</translation></message>
<message><source>{readings} readings give the SP at {stations} stations, from {low:.1f} to {high:.1f} mV. Independent loops: {loops}.</source>
  <translation>{readings} lectures donnent le PS en {stations} stations, de {low:.1f} à {high:.1f} mV. Boucles indépendantes : {loops}.</translation></message>
<message><source>The median standard error of a station is {typical:.3g} mV, relative to the reference. The largest is {worst:.3g} mV, at station {name}.</source>
  <translation>L’erreur type médiane d’une station est de {typical:.3g} mV, par rapport à la référence. La plus grande est de {worst:.3g} mV, à la station {name}.</translation></message>
<message><source>Suspected blunders to measure again: {count}. The list begins with {what}. Until they are rejected, they distort the SP, and they can inflate the estimated noise and the standard errors.</source>
  <translation>Erreurs grossières présumées, à remesurer : {count}. La liste commence par {what}. Tant qu’elles ne sont pas rejetées, elles déforment la PS et peuvent gonfler le bruit estimé et les erreurs types.</translation></message>
<message><source>No blunder was detected.</source>
  <translation>Aucune erreur grossière n’a été détectée.</translation></message>
<message><source>The standard errors allow for the suspect readings, and will shrink once those are corrected or rejected.</source>
  <translation>Les erreurs types tiennent compte des lectures suspectes, et diminueront une fois celles-ci corrigées ou rejetées.</translation></message>
<message><source>Readings that no loop checks: {count}. A blunder in one of them is detected only if it is a large spike. It shifts one station in a fixed-base array, and all the stations beyond it in the other arrays.</source>
  <translation>Lectures qu’aucune boucle ne contrôle : {count}. Une erreur grossière n’y est détectée que si elle forme un grand pic. Elle décale une seule station avec une base fixe, et toutes les stations suivantes avec les autres dispositifs.</translation></message>
<message><source>Suspect readings: {places}. Check them in the field book. Then measure them again, or reject them by setting their column “exclude” to 1 in the layer “{layer}”.</source>
  <translation>Lectures suspectes : {places}. Vérifiez-les dans le carnet de terrain. Mesurez-les ensuite de nouveau, ou rejetez-les en mettant leur colonne « exclude » à 1 dans la couche « {layer} ».</translation></message>
<message><source>The survey falls into parts without these readings, which are rejected in the layer “{layer}”: {features}. Measure them again.</source>
  <translation>Le levé se sépare en plusieurs parties sans ces lectures, qui sont rejetées dans la couche « {layer} » : {features}. Mesurez-les de nouveau.</translation></message>
<message><source>There are no loops, so nothing checks the readings.</source>
  <translation>Il n’y a aucune boucle : rien ne contrôle donc les lectures.</translation></message>
<message><source>The loop closures imply a noise of {sigma:.3g} mV (the standard deviation of one reading).</source>
  <translation>Les fermetures de boucle impliquent un bruit de {sigma:.3g} mV (l’écart type d’une lecture).</translation></message>
<message><source>The loops close worse than a noise of {sigma:.3g} mV allows.</source>
  <translation>Les boucles ferment moins bien que ne l’admet un bruit de {sigma:.3g} mV.</translation></message>
<message><source>The loop closures are consistent with the given noise of {sigma:.3g} mV per reading.</source>
  <translation>Les fermetures de boucle sont compatibles avec le bruit indiqué de {sigma:.3g} mV par lecture.</translation></message>
<message><source>{likeliest}; repeat it first, though the error may be in {others} instead</source>
  <translation>{likeliest} ; refaites-la en premier, bien que l’erreur puisse aussi être dans {others}</translation></message>
<message><source>Compare two surveys</source>
  <translation>Comparer deux levés</translation></message>
<message><source>Earlier SP column (mV; default sp_mv)</source>
  <translation>Colonne de la PS antérieure (mV ; par défaut sp_mv)</translation></message>
<message><source>Stations of the earlier survey</source>
  <translation>Stations du levé antérieur</translation></message>
<message><source>Largest separation of matched stations (m)</source>
  <translation>Distance maximale entre stations appariées (m)</translation></message>
<message><source>Area that has not changed</source>
  <translation>Zone qui n’a pas changé</translation></message>
<message><source>Change</source>
  <translation>Variation</translation></message>
<message><source>Number of matched stations</source>
  <translation>Nombre de stations appariées</translation></message>
<message><source>Number of stations with no match</source>
  <translation>Nombre de stations non appariées</translation></message>
<message><source>Number of stations with a significant change</source>
  <translation>Nombre de stations à variation significative</translation></message>
<message><source>At a typical station, a change of over {limit:.2g} mV is significant at the 95% level. By chance, about one unchanged station in twenty exceeds that level.</source>
  <translation>À une station typique, une variation de plus de {limit:.2g} mV est significative au niveau de 95 %. Par hasard, environ une station inchangée sur vingt dépasse ce niveau.</translation></message>
<message><source>Stations matched within {tolerance:.3g} m: {count}. Stations with no match: {new} of this survey, and {old} of the earlier one.</source>
  <translation>Stations appariées à moins de {tolerance:.3g} m : {count}. Stations non appariées : {new} de ce levé, et {old} du levé antérieur.</translation></message>
<message><source>The references of the two surveys differ by {shift:+.1f} mV (later minus earlier). This datum shift was removed.</source>
  <translation>Les références des deux levés diffèrent de {shift:+.1f} mV (le plus récent moins le plus ancien). Ce décalage de référence a été retiré.</translation></message>
<message><source>The difference of the zeros was removed separately in each of {count} connected parts.</source>
  <translation>La différence des zéros a été retirée séparément dans chacune des {count} parties connexes.</translation></message>
<message><source>No change can be called significant: the surveys state no standard errors, and there are too few stable stations to estimate them.</source>
  <translation>Aucune variation ne peut être dite significative : les levés n’indiquent pas d’erreurs types, et les stations stables sont trop peu nombreuses pour les estimer.</translation></message>
<message><source>The survey as a whole shows no significant change. Stations that exceed the 95% level: {count} of {total}. About one station in twenty does so by chance, and no change is larger than chance can explain.</source>
  <translation>Le levé dans son ensemble ne montre aucun changement significatif. Stations dépassant le seuil de 95 % : {count} sur {total}. Environ une station sur vingt le dépasse par hasard, et aucun changement n’est plus grand que ce que le hasard explique.</translation></message>
<message><source>{count} of {total} stations have changed significantly. The largest change is {change:+.1f} mV, with a standard error of {sigma:.1f} mV, at {name}.</source>
  <translation>{count} stations sur {total} ont changé de façon significative. La plus forte variation est de {change:+.1f} mV, avec une erreur type de {sigma:.1f} mV, à {name}.</translation></message>
<message><source>The standard errors include {scatter:.2g} mV of noise that was estimated from the differences, beyond any errors that the surveys state.</source>
  <translation>Les erreurs types comprennent {scatter:.2g} mV de bruit estimé à partir des différences, en plus des erreurs qu’indiquent les levés.</translation></message>
<message><source>Top: the change in SP, later less earlier. Bottom: the same change by station. Noise alone stays within the blue band 95% of the time. Significant changes are orange.</source>
  <translation>En haut : la variation de la PS, récent moins antérieur. En bas : la même variation par station. Le bruit seul reste dans la bande bleue 95 % du temps. Les variations significatives sont en orange.</translation></message>
<message><source>Datum shift of each connected part</source>
  <translation>Décalage de référence de chaque partie connexe</translation></message>
<message><source>Part</source>
  <translation>Partie</translation></message>
<message><source>Earlier part</source>
  <translation>Partie antérieure</translation></message>
<message><source>Stable stations</source>
  <translation>Stations stables</translation></message>
<message><source>Removed (mV)</source>
  <translation>Retiré (mV)</translation></message>
<message><source>Stations with a significant change</source>
  <translation>Stations à variation significative</translation></message>
<message><source>Change ± standard error (mV)</source>
  <translation>Variation ± erreur type (mV)</translation></message>
<message><source>Distance from the earlier station (m)</source>
  <translation>Distance à la station antérieure (m)</translation></message>
<message><source>Only in this survey</source>
  <translation>Dans ce levé seulement</translation></message>
<message><source>Only in the earlier survey</source>
  <translation>Dans le levé antérieur seulement</translation></message>
<message><source>Significant</source>
  <translation>Significative</translation></message>
<message><source>Change (mV)</source>
  <translation>Variation (mV)</translation></message>
<message><source>Matched stations, in the order of the layer</source>
  <translation>Stations appariées, dans l’ordre de la couche</translation></message>
<message><source>Only one of the surveys has a CRS, and the other was taken to share it.</source>
  <translation>Un seul des levés a un SCR, et l’autre a été supposé le partager.</translation></message>
<message><source>Unknown</source>
  <translation>Inconnue</translation></message>
<message><source>No significant change</source>
  <translation>Pas de variation significative</translation></message>
<message><source>Map the potential (grid)</source>
  <translation>Cartographier le potentiel (grille)</translation></message>
<message><source>Minimum curvature</source>
  <translation>Courbure minimale</translation></message>
<message><source>Kriging</source>
  <translation>Krigeage</translation></message>
<message><source>Linear</source>
  <translation>Linéaire</translation></message>
<message><source>Cell size (m)</source>
  <translation>Taille de cellule (m)</translation></message>
<message><source>Blanking distance from the stations (m)</source>
  <translation>Distance de masquage autour des stations (m)</translation></message>
<message><source>Tension (minimum curvature)</source>
  <translation>Tension (courbure minimale)</translation></message>
<message><source>Standard error column (mV; default sigma_mv)</source>
  <translation>Colonne de l’erreur type (mV ; par défaut sigma_mv)</translation></message>
<message><source>Extent</source>
  <translation>Emprise</translation></message>
<message><source>Fade with distance from the stations</source>
  <translation>Estomper avec la distance aux stations</translation></message>
<message><source>Standard error (kriging)</source>
  <translation>Erreur type (krigeage)</translation></message>
<message><source>Only kriging gives an error raster, so none was written. Set METHOD to Kriging.</source>
  <translation>Seul le krigeage donne un raster d’erreur : aucun n’a donc été écrit. Choisissez Krigeage dans METHOD.</translation></message>
<message><source>Standard error</source>
  <translation>Erreur type</translation></message>
<message><source>The map has {columns} × {rows} cells of {cell:g} m.</source>
  <translation>La carte compte {columns} × {rows} cellules de {cell:g} m.</translation></message>
<message><source>Blanking distance: {distance:.4g} m.</source>
  <translation>Distance de masquage : {distance:.4g} m.</translation></message>
<message><source>No blanking distance was applied.</source>
  <translation>Aucune distance de masquage n’a été appliquée.</translation></message>
<message><source>Stations averaged with a close neighbour: {merged}.</source>
  <translation>Stations moyennées avec une proche voisine : {merged}.</translation></message>
<message><source>Fitted variogram: Matérn with smoothness ν = {smoothness:g}, correlation length {scale:.4g} m, sill {sill:.4g} mV², nugget {nugget:.3g} mV².</source>
  <translation>Variogramme ajusté : Matérn de régularité ν = {smoothness:g}, longueur de corrélation {scale:.4g} m, palier {sill:.4g} mV², effet de pépite {nugget:.3g} mV².</translation></message>
<message><source>The stations come from {count} disconnected parts. Unless each part is tied to a known potential, the steps between them on the map mean nothing.</source>
  <translation>Les stations proviennent de {count} parties non reliées. À moins que chaque partie soit rattachée à un potentiel connu, les sauts entre elles sur la carte n’ont aucun sens.</translation></message>
<message><source>SP column (mV; default sp_mv)</source>
  <translation>Colonne de PS (mV ; par défaut sp_mv)</translation></message>
<message><source>Remove a trend</source>
  <translation>Retirer une tendance</translation></message>
<message><source>Trend</source>
  <translation>Tendance</translation></message>
<message><source>elevation</source>
  <translation>altitude</translation></message>
<message><source>plane</source>
  <translation>plan</translation></message>
<message><source>quadratic</source>
  <translation>quadratique</translation></message>
<message><source>Area of the fit</source>
  <translation>Zone d’ajustement</translation></message>
<message><source>Elevation column (m; default elev_m)</source>
  <translation>Colonne de l’altitude (m ; par défaut elev_m)</translation></message>
<message><source>Stations with their trend</source>
  <translation>Stations avec leur tendance</translation></message>
<message><source>Residual potentials, for mapping</source>
  <translation>Potentiels résiduels, à cartographier</translation></message>
<message><source>Gradient (mV/m)</source>
  <translation>Gradient (mV/m)</translation></message>
<message><source>Standard error of the gradient (mV/m)</source>
  <translation>Erreur type du gradient (mV/m)</translation></message>
<message><source>Trend removal</source>
  <translation>Retrait de la tendance</translation></message>
<message><source>Left: the observed SP of each station. Right: the residual (SP less the trend).</source>
  <translation>À gauche : la PS observée à chaque station. À droite : le résidu (la PS moins la tendance).</translation></message>
<message><source>Outside the fit</source>
  <translation>Hors ajustement</translation></message>
<message><source>Fitted</source>
  <translation>Dans l’ajustement</translation></message>
<message><source>Rejected as outliers</source>
  <translation>Rejetées comme aberrantes</translation></message>
<message><source>Trend (mV)</source>
  <translation>Tendance (mV)</translation></message>
<message><source>SP changes by {slope:.3g} mV/m with elevation.</source>
  <translation>La PS varie de {slope:.3g} mV/m avec l’altitude.</translation></message>
<message><source>At the centre of the fitted stations, SP rises by {slope:.3g} mV/m towards {bearing:.0f}° (clockwise from north).</source>
  <translation>Au centre des stations ajustées, la PS augmente de {slope:.3g} mV/m vers {bearing:.0f}° (sens horaire depuis le nord).</translation></message>
<message><source>The standard error of this gradient is {error:.2g} mV/m, allowing for the correlation between neighbouring stations.</source>
  <translation>L’erreur type de ce gradient est de {error:.2g} mV/m, compte tenu de la corrélation entre stations voisines.</translation></message>
<message><source>The gradient is not significant: a broad anomaly could mimic this trend.</source>
  <translation>Le gradient n’est pas significatif : une anomalie étendue pourrait imiter cette tendance.</translation></message>
<message><source>The trend explains {percent:.0f}% of the variance of SP at the {count} fitted stations. Stations rejected as outliers: {rejected}.</source>
  <translation>La tendance explique {percent:.0f} % de la variance de la PS aux {count} stations ajustées. Stations rejetées comme aberrantes : {rejected}.</translation></message>
<message><source>The trend is weak. Fit it over an area with no anomalies, or do not remove it.</source>
  <translation>La tendance est faible. Ajustez-la sur une zone sans anomalies, ou ne la retirez pas.</translation></message>
<message><source>No station has an elevation. Give a DEM that covers them, or ELEVATION_FIELD.</source>
  <translation>Aucune station n’a d’altitude. Indiquez un MNT (DEM) qui les couvre, ou ELEVATION_FIELD.</translation></message>
<message><source>These stations of “{layer}” have no elevation, so their trend and residual are empty: {features}. Fill in their elevations, or give a DEM that covers them.</source>
  <translation>Ces stations de « {layer} » n’ont pas d’altitude, et leur tendance et leur résidu sont donc vides : {features}. Complétez leurs altitudes, ou donnez un MNT qui les couvre.</translation></message>
<message><source>Generate a sample survey</source>
  <translation>Générer un levé d’exemple</translation></message>
<message><source>Random seed</source>
  <translation>Graine aléatoire</translation></message>
<message><source>Folder</source>
  <translation>Dossier</translation></message>
<message><source>True potentials</source>
  <translation>Potentiels vrais</translation></message>
<message><source>Field book of day {number}</source>
  <translation>Carnet du jour {number}</translation></message>
<message><source>Repeat survey</source>
  <translation>Levé répété</translation></message>
<message><source>The sample would overwrite {files} in {folder}. Choose an empty folder.</source>
  <translation>L’exemple écraserait {files} dans {folder}. Choisissez un dossier vide.</translation></message>
<message><source>Suggest where to measure next</source>
  <translation>Suggérer les prochaines mesures</translation></message>
<message><source>Number of ties</source>
  <translation>Nombre de raccords</translation></message>
<message><source>Length of the wire (m)</source>
  <translation>Longueur du câble (m)</translation></message>
<message><source>Suggested ties</source>
  <translation>Raccords suggérés</translation></message>
<message><source>Walk in reverse</source>
  <translation>Parcours en sens inverse</translation></message>
<message><source>Suggested ties: {count}. The best, from station {rear} to station {front}, would reduce the mean variance of the stations by {gain:.2g}%.</source>
  <translation>Raccords suggérés : {count}. Le meilleur, de la station {rear} à la station {front}, réduirait la variance moyenne des stations de {gain:.2g} %.</translation></message>
<message><source>Ties are at most {length:.4g} m long.</source>
  <translation>Les raccords font au plus {length:.4g} m de long.</translation></message>
<message><source>To measure the offset, walk in reverse from station {first} to station {last} ({count} readings), with the same electrodes and the same one in front. The standard error of the offset will be {error:.2g} times the noise of a reading. The suggested ties measure it too, if each is taken from rear to front.</source>
  <translation>Pour mesurer le décalage, marchez en sens inverse de la station {first} à la station {last} ({count} lectures), avec les mêmes électrodes et la même à l’avant. L’erreur type du décalage vaudra {error:.2g} fois le bruit d’une lecture. Les raccords suggérés le mesurent aussi, si chacun est pris de l’arrière vers l’avant.</translation></message>
<message><source>Joins two parts</source>
  <translation>Relie deux parties</translation></message>
<message><source>Lowers the standard errors</source>
  <translation>Réduit les erreurs types</translation></message>
<message><source>3. Profiles</source>
  <translation>3. Profils</translation></message>
<message><source>Extract profiles</source>
  <translation>Extraire des profils</translation></message>
<message><source>Sampling interval on the map (m)</source>
  <translation>Pas d’échantillonnage sur la carte (m)</translation></message>
<message><source>Stations, in place of a map</source>
  <translation>Stations, à la place d’une carte</translation></message>
<message><source>Width of the corridor (m)</source>
  <translation>Largeur du couloir (m)</translation></message>
<message><source>Profile name column (default profile)</source>
  <translation>Colonne du nom du profil (par défaut profile)</translation></message>
<message><source>Profile</source>
  <translation>Profil</translation></message>
<message><source>Give either {raster} or {stations}: one of them supplies the potentials.</source>
  <translation>Indiquez soit {raster}, soit {stations} : l’un des deux fournit les potentiels.</translation></message>
<message><source>The line meets no data, and gives no profile.</source>
  <translation>La ligne ne rencontre aucune donnée et ne donne pas de profil.</translation></message>
<message><source>No line meets any data. Draw it over the map or the stations, or raise WIDTH.</source>
  <translation>Aucune ligne ne rencontre de données. Tracez-la sur la carte ou sur les stations, ou augmentez WIDTH.</translation></message>
<message><source>{profile} at {distance:.5g} m</source>
  <translation>{profile} à {distance:.5g} m</translation></message>
<message><source>{count} points lie off the DEM or on its no-data cells, and have no elevation: {points}.</source>
  <translation>{count} points sont hors du MNT ou sur ses cellules sans données, et n’ont pas d’altitude : {points}.</translation></message>
<message><source>The raster is sampled every {spacing:g} m.</source>
  <translation>Le raster est échantillonné tous les {spacing:g} m.</translation></message>
<message><source>{count} of {total} points lie where the raster is blank, and were left out.</source>
  <translation>{count} points sur {total} se trouvent là où le raster est vide et ont été écartés.</translation></message>
<message><source>Stations were gathered from a corridor {width:g} m wide, centred on each line.</source>
  <translation>Les stations ont été prises dans un couloir de {width:g} m de large, centré sur chaque ligne.</translation></message>
<message><source>Method: {name}.</source>
  <translation>Méthode : {name}.</translation></message>
<message><source>Model: {names}.</source>
  <translation>Modèle : {names}.</translation></message>
<message><source>Sources</source>
  <translation>Sources</translation></message>
<message><source>+ marks the positive end.</source>
  <translation>Le signe + marque l’extrémité positive.</translation></message>
<message><source>Fit bodies</source>
  <translation>Ajuster des corps</translation></message>
<message><source>free shape factor</source>
  <translation>facteur de forme libre</translation></message>
<message><source>sphere</source>
  <translation>sphère</translation></message>
<message><source>horizontal cylinder</source>
  <translation>cylindre horizontal</translation></message>
<message><source>vertical cylinder</source>
  <translation>cylindre vertical</translation></message>
<message><source>inclined sheet</source>
  <translation>plaque inclinée</translation></message>
<message><source>none</source>
  <translation>aucun</translation></message>
<message><source>constant</source>
  <translation>constant</translation></message>
<message><source>linear</source>
  <translation>linéaire</translation></message>
<message><source>Model</source>
  <translation>Modèle</translation></message>
<message><source>Number of bodies (0 = automatic)</source>
  <translation>Nombre de corps (0 = automatique)</translation></message>
<message><source>Regional trend</source>
  <translation>Tendance régionale</translation></message>
<message><source>Information criterion, relative to the chosen model (lower is better)</source>
  <translation>Critère d’information, par rapport au modèle retenu (le plus bas est le meilleur)</translation></message>
<message><source>Model tried</source>
  <translation>Modèle essayé</translation></message>
<message><source>RMS misfit (mV)</source>
  <translation>Écart RMS (mV)</translation></message>
<message><source>The models are compared by restricted maximum likelihood, allowing for correlated noise. The information criterion is −2 ln of that likelihood, plus a penalty for each body and parameter. The data cannot distinguish models that differ by less than 2. A model with more bodies is chosen only if the data also constrain every body. “+ terrain effect” marks a model with a term proportional to elevation.</source>
  <translation>Les modèles sont comparés par maximum de vraisemblance restreint, en tenant compte d’un bruit corrélé. Le critère d’information vaut −2 ln de cette vraisemblance, plus une pénalité par corps et par paramètre. Les données ne distinguent pas des modèles qui diffèrent de moins de 2. Un modèle comptant plus de corps n’est retenu que si les données contraignent aussi chacun d’eux. « + effet topographique » signale un modèle avec un terme proportionnel à l’altitude.</translation></message>
<message><source>Import a profile</source>
  <translation>Importer un profil</translation></message>
<message><source>Profile file</source>
  <translation>Fichier du profil</translation></message>
<message><source>Line on the map</source>
  <translation>Ligne sur la carte</translation></message>
<message><source>The readings are gradients, and were summed to potentials.</source>
  <translation>Les lectures sont des gradients, et ont été cumulées en potentiels.</translation></message>
<message><source>No result. {why}</source>
  <translation>Aucun résultat. {why}</translation></message>
<message><source>No row has both a distance and an SP value. Check their columns.</source>
  <translation>Aucune rangée n’a à la fois une distance et une valeur de PS. Vérifiez leurs colonnes.</translation></message>
<message><source>No line is named “{name}”. The lines are: {lines}. Name each line as its profile in a column “profile”, or, for a single profile, select one line.</source>
  <translation>Aucune ligne ne s’appelle « {name} ». Les lignes sont : {lines}. Donnez à chaque ligne le nom de son profil dans une colonne « profile » ou, pour un profil unique, sélectionnez une seule ligne.</translation></message>
<message><source>The start of the line was taken as the distance {start:g} m.</source>
  <translation>Le début de la ligne a été placé à la distance {start:g} m.</translation></message>
<message><source>The data run {beyond:.4g} m beyond the end of the line, which was extended straight on. Check that it is the right line.</source>
  <translation>Les données dépassent de {beyond:.4g} m la fin de la ligne, qui a été prolongée tout droit. Vérifiez que c’est la bonne ligne.</translation></message>
<message><source>The data end before the middle of the line. Check that their distances are in metres.</source>
  <translation>Les données s’arrêtent avant le milieu de la ligne. Vérifiez que leurs distances sont en mètres.</translation></message>
<message><source>Local wavenumber (Pham)</source>
  <translation>Nombre d’onde local (Pham)</translation></message>
<message><source>Upward continuation (m)</source>
  <translation>Prolongement vers le haut (m)</translation></message>
<message><source>Width of the window (m)</source>
  <translation>Largeur de la fenêtre (m)</translation></message>
<message><source>Maximum number of sources per profile</source>
  <translation>Nombre maximal de sources par profil</translation></message>
<message><source>Analytic signal and wavenumbers</source>
  <translation>Signal analytique et nombres d’onde</translation></message>
<message><source>Analytic signal (mV/m)</source>
  <translation>Signal analytique (mV/m)</translation></message>
<message><source>Wavenumber (1/m)</source>
  <translation>Nombre d’onde (1/m)</translation></message>
<message><source>Top: the amplitude of the analytic signal (the total gradient of the SP), which peaks over each source. Bottom: the local wavenumbers kx and kz, which are the horizontal and vertical derivatives of its phase. The profile was first continued upward by {height:.3g} m to reduce noise. Each source is computed from one shaded window.</source>
  <translation>En haut : l’amplitude du signal analytique (le gradient total du PS), maximale au-dessus de chaque source. En bas : les nombres d’onde locaux kx et kz, dérivées horizontale et verticale de sa phase. Le profil a d’abord été prolongé vers le haut de {height:.3g} m pour réduire le bruit. Chaque source est calculée dans une fenêtre colorée.</translation></message>
<message><source>The RMS misfit is {rms} mV, on a profile whose SP has a range of {range} mV.</source>
  <translation>L’écart RMS est de {rms} mV, sur un profil dont le PS a une étendue de {range} mV.</translation></message>
<message><source>The source at {distance} m along the line is {depth} m deep. Model: {model}.</source>
  <translation>La source à {distance} m le long de la ligne est à {depth} m de profondeur. Modèle : {model}.</translation></message>
<message><source>The model assumes ideal bodies in uniform ground. A wider, shallower body can give the same anomaly, so a depth is a likely maximum if no warning follows. Sloping ground or a regional trend that the method does not allow for can make a depth much too small or too large.</source>
  <translation>Le modèle suppose des corps idéaux dans un sol homogène. Un corps plus large et moins profond peut donner la même anomalie : une profondeur est donc un maximum probable si aucun avertissement ne suit. Une pente ou une tendance régionale dont la méthode ne tient pas compte peut rendre une profondeur beaucoup trop faible ou trop grande.</translation></message>
<message><source>Top: observed and modelled SP. Middle: residuals (observed minus modelled). Bottom: the bodies under the ground surface.</source>
  <translation>En haut : PS observé et calculé. Au milieu : résidus (observé moins calculé). En bas : les corps sous la surface du sol.</translation></message>
<message><source>Depth (m)</source>
  <translation>Profondeur (m)</translation></message>
<message><source>Shape factor q</source>
  <translation>Facteur de forme q</translation></message>
<message><source>Half-length (m)</source>
  <translation>Demi-longueur (m)</translation></message>
<message><source>Reason for doubt</source>
  <translation>Motif de doute</translation></message>
<message><source>Distance is measured along the profile. Depth is measured from the ground to the centre of the body, or to the top of a vertical cylinder.</source>
  <translation>La distance est mesurée le long du profil. La profondeur est mesurée du sol au centre du corps, ou au sommet d’un cylindre vertical.</translation></message>
<message><source>Brackets give 95% confidence intervals.</source>
  <translation>Les parenthèses donnent les intervalles de confiance à 95 %.</translation></message>
<message><source>This method gives no confidence intervals; “Fit bodies” does.</source>
  <translation>Cette méthode ne donne pas d’intervalles de confiance ; « Ajuster des corps » en donne.</translation></message>
<message><source>The model that is named is the ideal body with the nearest q.</source>
  <translation>Le modèle indiqué est le corps idéal dont q est le plus proche.</translation></message>
<message><source>The shape factor q says how fast the anomaly decays: it is 1.5 for a sphere, 1 for a horizontal cylinder and 0.5 for a vertical cylinder.</source>
  <translation>Le facteur de forme q exprime la vitesse de décroissance de l’anomalie : il vaut 1,5 pour une sphère, 1 pour un cylindre horizontal et 0,5 pour un cylindre vertical.</translation></message>
<message><source>A sheet has no q. Its half-length runs from its centre to either edge.</source>
  <translation>Une plaque n’a pas de q. Sa demi-longueur va de son centre à l’un de ses bords.</translation></message>
<message><source>Amplitude k</source>
  <translation>Amplitude k</translation></message>
<message><source>θ and k are the parameters of El-Araby's equation, V = k (x cos θ + z sin θ) / (x² + z²)^q, where x is the distance from the body and z is its depth. The polarisation angle θ runs from 0° to 180°, and gives only the axis of the body. The direction of the positive end is θ if k is positive, and θ + 180° if k is negative.</source>
  <translation>θ et k sont les paramètres de l’équation d’El-Araby, V = k (x cos θ + z sin θ) / (x² + z²)^q, où x est la distance au corps et z sa profondeur. L’angle de polarisation θ va de 0° à 180°, et ne donne que l’axe du corps. La direction de l’extrémité positive est θ si k est positif, et θ + 180° si k est négatif.</translation></message>
<message><source>A sheet gives V = k ln(r₁² / r₂²), where r₁ and r₂ are the distances to its upper and lower edges. Its θ is its inclination: the angle of the upper edge, seen from the centre, from 0° to 180°. The direction of the positive end is θ if k is negative, and θ + 180° if k is positive.</source>
  <translation>Une plaque donne V = k ln(r₁² / r₂²), où r₁ et r₂ sont les distances à ses bords supérieur et inférieur. Son θ est son inclinaison : l’angle du bord supérieur, vu du centre, de 0° à 180°. La direction de l’extrémité positive est θ si k est négatif, et θ + 180° si k est positif.</translation></message>
<message><source>Polarisation angle θ (°)</source>
  <translation>Angle de polarisation θ (°)</translation></message>
<message><source>Shape factor (El-Araby)</source>
  <translation>Facteur de forme (El-Araby)</translation></message>
<message><source>Origin (m along the profile)</source>
  <translation>Origine (m le long du profil)</translation></message>
<message><source>Offset s (m)</source>
  <translation>Décalage s (m)</translation></message>
<message><source>Base level (mV)</source>
  <translation>Niveau de base (mV)</translation></message>
<message><source>The origin, which is the point above the body, was taken at {used} m, and the base level, which is the SP far from the body, as {level} mV. The first estimates, from the maximum and minimum of the anomaly (Stanley's construction), were {origin} m and {base} mV.</source>
  <translation>L’origine, point situé à l’aplomb du corps, a été prise à {used} m, et le niveau de base, qui est le PS loin du corps, à {level} mV. Les premières estimations, tirées du maximum et du minimum de l’anomalie (construction de Stanley), étaient {origin} m et {base} mV.</translation></message>
<message><source>The method solves for the body from the SP at the origin and at an offset s on either side. The plots and the table give the solution for each usable offset. The vertical line marks the one with the lowest RMS misfit, s = {offset} m, which is reported.</source>
  <translation>La méthode détermine le corps à partir du PS à l’origine et à un décalage s de part et d’autre. Les graphiques et le tableau donnent la solution pour chaque décalage utilisable. Le trait vertical marque celle dont l’écart RMS est le plus faible, s = {offset} m, qui est retenue.</translation></message>
<message><source>4. Sections</source>
  <translation>4. Coupes</translation></message>
<message><source>{parameter} is too near zero for flow to make any potential. Correct or clear it.</source>
  <translation>{parameter} est trop proche de zéro pour que l’écoulement produise un potentiel. Corrigez-le ou videz-le.</translation></message>
<message><source>A water table {depth:g} m down is too deep for a section {length:.4g} m long. Lower WATER_DEPTH to less than that length.</source>
  <translation>Une nappe à {depth:g} m de profondeur est trop profonde pour une coupe de {length:.4g} m de long. Réduisez WATER_DEPTH à moins de cette longueur.</translation></message>
<message><source>The recharge zone is assumed to lie from {a:.4g} to {b:.4g} m along the profile, and the discharge zone from {c:.4g} to {d:.4g} m.</source>
  <translation>La zone de recharge est supposée s’étendre de {a:.4g} à {b:.4g} m le long du profil, et la zone de décharge de {c:.4g} à {d:.4g} m.</translation></message>
<message><source>Rain is assumed to fall on all the ground, and to leave between {c:.4g} and {d:.4g} m along the profile.</source>
  <translation>La pluie est supposée tomber sur tout le terrain, et ressortir entre {c:.4g} et {d:.4g} m le long du profil.</translation></message>
<message><source>The water flows uphill. Check the zones and the sign of the streaming current coefficient.</source>
  <translation>L’eau s’écoule vers l’amont. Vérifiez les zones et le signe du coefficient de courant d’électrofiltration.</translation></message>
<message><source>Not used with this kind of flow: {parameters}.</source>
  <translation>Non utilisé avec ce type d’écoulement : {parameters}.</translation></message>
<message><source>These wells lie outside the aquifer, and cannot be used: {features}. Check their distances and depths in “{layer}”, or enlarge the aquifer.</source>
  <translation>Ces puits sont hors de l’aquifère et ne peuvent pas servir : {features}. Vérifiez leurs distances et leurs profondeurs dans « {layer} », ou agrandissez l’aquifère.</translation></message>
<message><source>Elevation</source>
  <translation>Altitude</translation></message>
<message><source>Depth</source>
  <translation>Profondeur</translation></message>
<message><source>The hydraulic head drops by {drop} m from the recharge zone to the discharge zone.</source>
  <translation>La charge hydraulique baisse de {drop} m de la zone de recharge à la zone de décharge.</translation></message>
<message><source>The hydraulic head drops by {drop} m along the line.</source>
  <translation>La charge hydraulique baisse de {drop} m le long de la ligne.</translation></message>
<message><source>The flux is {flux} m²/s (m³/s of water for each metre across the profile).</source>
  <translation>Le débit est de {flux} m²/s (m³/s d’eau par mètre perpendiculaire au profil).</translation></message>
<message><source>Dots: wells.</source>
  <translation>Points : puits.</translation></message>
<message><source>Hydraulic conductivity</source>
  <translation>Conductivité hydraulique</translation></message>
<message><source>Hydraulic head</source>
  <translation>Charge hydraulique</translation></message>
<message><source>Distance of the well (m)</source>
  <translation>Distance du puits (m)</translation></message>
<message><source>Depth of the measurement (m)</source>
  <translation>Profondeur de la mesure (m)</translation></message>
<message><source>Observed head (m)</source>
  <translation>Charge observée (m)</translation></message>
<message><source>Residual: observed minus modelled (m)</source>
  <translation>Résidu : observé moins calculé (m)</translation></message>
<message><source>The weight of smoothing λ is chosen to minimise ABIC, Akaike's Bayesian information criterion. The vertical line marks the chosen λ.</source>
  <translation>Le poids du lissage λ est choisi pour minimiser l’ABIC, le critère d’information bayésien d’Akaike. Le trait vertical marque le λ retenu.</translation></message>
<message><source>The curve is that of the last smooth iteration.</source>
  <translation>La courbe est celle de la dernière itération lisse.</translation></message>
<message><source>Left: {left} Right: {right}</source>
  <translation>À gauche : {left} À droite : {right}</translation></message>
<message><source>Weight of smoothing λ</source>
  <translation>Poids du lissage λ</translation></message>
<message><source>Contours: hydraulic head (m).</source>
  <translation>Isolignes : charge hydraulique (m).</translation></message>
<message><source>Arrows: groundwater flow.</source>
  <translation>Flèches : écoulement souterrain.</translation></message>
<message><source>Thick line: water table.</source>
  <translation>Trait épais : surface de la nappe.</translation></message>
<message><source>Recharge at ▼, discharge at ▲.</source>
  <translation>Recharge en ▼, décharge en ▲.</translation></message>
<message><source>Model groundwater flow</source>
  <translation>Modéliser l’écoulement souterrain</translation></message>
<message><source>Bodies</source>
  <translation>Corps</translation></message>
<message><source>Head drop (m)</source>
  <translation>Perte de charge (m)</translation></message>
<message><source>Modelled profile</source>
  <translation>Profil modélisé</translation></message>
<message><source>Model cells</source>
  <translation>Cellules du modèle</translation></message>
<message><source>Flux (m²/s)</source>
  <translation>Débit (m²/s)</translation></message>
<message><source>These bodies of “{layer}” miss the aquifer: {features}. Draw them with x as the distance along the profile and y as the elevation.</source>
  <translation>Ces corps de « {layer} » sont hors de l’aquifère : {features}. Dessinez-les avec x pour la distance le long du profil et y pour l’altitude.</translation></message>
<message><source>Modelled flow</source>
  <translation>Écoulement modélisé</translation></message>
<message><source>The flow gives an SP anomaly with a range of {range} mV.</source>
  <translation>L’écoulement donne une anomalie de PS d’une étendue de {range} mV.</translation></message>
<message><source>Top: the modelled SP, relative to the first station. Bottom: the model.</source>
  <translation>En haut : le PS calculé, par rapport à la première station. En bas : le modèle.</translation></message>
<message><source>The hydraulic head rises up to {height:.3g} m above the ground, so this ground cannot take so much rain. Lower the rain, or raise the hydraulic conductivity.</source>
  <translation>La charge hydraulique monte jusqu’à {height:.3g} m au-dessus du sol : ce terrain ne peut pas absorber tant de pluie. Réduisez la pluie, ou augmentez la conductivité hydraulique.</translation></message>
<message><source>Give a head drop or a flux, not both: each follows from the other.</source>
  <translation>Indiquez une perte de charge ou un débit, pas les deux : l’un se déduit de l’autre.</translation></message>
<message><source>With no head drop and no flux given, a drop of {drop:.4g} m was used.</source>
  <translation>Faute de perte de charge et de débit, une perte de charge de {drop:.4g} m a été utilisée.</translation></message>
<message><source>Model current sources</source>
  <translation>Modéliser des sources de courant</translation></message>
<message><source>▲ source (+), ▼ sink (−); the area is proportional to the current.</source>
  <translation>▲ source (+), ▼ puits (−) ; l’aire est proportionnelle au courant.</translation></message>
<message><source>Dots: dipoles.</source>
  <translation>Points : dipôles.</translation></message>
<message><source>SP of current sources</source>
  <translation>PS de sources de courant</translation></message>
<message><source>The sources give an SP anomaly with a range of {range} mV.</source>
  <translation>Les sources donnent une anomalie de PS d’une étendue de {range} mV.</translation></message>
<message><source>The column “{field}” of “{layer}” is for the other STRIKE, and was read as “{expected}”. Check {parameter}.</source>
  <translation>La colonne « {field} » de « {layer} » correspond à l’autre STRIKE, et a été lue comme « {expected} ». Vérifiez {parameter}.</translation></message>
<message><source>A source must lie below the ground and within {count} lengths of the profile. Correct dist_m and depth_m, which is positive down, in {features} of “{layer}”.</source>
  <translation>Une source doit être sous le sol et à moins de {count} longueurs du profil. Corrigez dist_m et depth_m, positif vers le bas, dans {features} de « {layer} ».</translation></message>
<message><source>Import a resistivity section</source>
  <translation>Importer une coupe de résistivité</translation></message>
<message><source>Resistivity model</source>
  <translation>Modèle de résistivité</translation></message>
<message><source>Sensitivity column</source>
  <translation>Colonne de la sensibilité</translation></message>
<message><source>Resistivity section</source>
  <translation>Coupe de résistivité</translation></message>
<message><source>Resistivity</source>
  <translation>Résistivité</translation></message>
<message><source>The file has map coordinates. Give their CRS to put it on the map.</source>
  <translation>Le fichier contient des coordonnées cartographiques. Indiquez leur SCR pour le placer sur la carte.</translation></message>
<message><source>The file's own coordinates lie far from the line, and were not used.</source>
  <translation>Les coordonnées propres au fichier sont loin de la ligne et n’ont pas été utilisées.</translation></message>
<message><source>The section starts at {start:g} m and misses the line, which is {length:.5g} m long. Draw the line from the section's distance 0.</source>
  <translation>La coupe commence à {start:g} m et tombe hors de la ligne, longue de {length:.5g} m. Tracez la ligne à partir de la distance 0 de la coupe.</translation></message>
<message><source>{parameter} holds {count} lines. Select one, and use selected features only.</source>
  <translation>{parameter} contient {count} lignes. Sélectionnez-en une et cochez « Entité(s) sélectionnée(s) uniquement ».</translation></message>
<message><source>The cells lie on one line, so no picture of them was written.</source>
  <translation>Les cellules sont alignées, donc aucune image n’en a été écrite.</translation></message>
<message><source>Invert for hydraulic head</source>
  <translation>Inverser en charge hydraulique</translation></message>
<message><source>Differences in head are inversely proportional to the assumed streaming current coefficient and resistivity, and all the SP is taken to be streaming potential. The data constrain the head only near the surface; at depth it is a smooth extrapolation. Its absolute level comes from the wells or, without wells, from the ground elevation of the discharge zone.</source>
  <translation>Les différences de charge sont inversement proportionnelles au coefficient de courant d’électrofiltration et à la résistivité supposés, et toute la PS est attribuée à l’électrofiltration. Les données ne contraignent la charge que près de la surface ; en profondeur, c’est une extrapolation lisse. Son niveau absolu vient des puits ou, à défaut, de l’altitude du sol dans la zone de décharge.</translation></message>
<message><source>Invert for hydraulic conductivity (permeability)</source>
  <translation>Inverser en conductivité hydraulique (perméabilité)</translation></message>
<message><source>smooth</source>
  <translation>lisse</translation></message>
<message><source>compact</source>
  <translation>compact</translation></message>
<message><source>Maximum number of iterations</source>
  <translation>Nombre maximal d’itérations</translation></message>
<message><source>Minimum hydraulic conductivity (m/s)</source>
  <translation>Conductivité hydraulique minimale (m/s)</translation></message>
<message><source>Maximum hydraulic conductivity (m/s)</source>
  <translation>Conductivité hydraulique maximale (m/s)</translation></message>
<message><source>This method detects horizontal channels (high conductivity) and vertical barriers (low conductivity). It has little sensitivity to horizontal barriers and vertical channels. It does not resolve depth: the smoothing sets the depth at which a body appears.</source>
  <translation>Cette méthode détecte les chenaux horizontaux (forte conductivité) et les barrières verticales (faible conductivité). Elle est peu sensible aux barrières horizontales et aux chenaux verticaux. Elle ne résout pas la profondeur : c’est le lissage qui fixe celle où un corps apparaît.</translation></message>
<message><source>The hydraulic conductivity is highest, {k} m/s, at {distance} m along the line.</source>
  <translation>La conductivité hydraulique est maximale, {k} m/s, à {distance} m le long de la ligne.</translation></message>
<message><source>The hydraulic conductivity is lowest, {k} m/s, at {distance} m along the line.</source>
  <translation>La conductivité hydraulique est minimale, {k} m/s, à {distance} m le long de la ligne.</translation></message>
<message><source>The data require no contrast in hydraulic conductivity.</source>
  <translation>Les données n’exigent aucun contraste de conductivité hydraulique.</translation></message>
<message><source>The highest and lowest hydraulic conductivities are poorly constrained, and are not quoted. See the warnings.</source>
  <translation>Les conductivités hydrauliques maximale et minimale sont mal contraintes, et ne sont pas citées. Voyez les avertissements.</translation></message>
<message><source>Invert for current sources</source>
  <translation>Inverser en sources de courant</translation></message>
<message><source>No net current</source>
  <translation>Courant total nul</translation></message>
<message><source>Depth weighting exponent</source>
  <translation>Exposant de la pondération en profondeur</translation></message>
<message><source>Noise-to-signal ratio</source>
  <translation>Rapport bruit sur signal</translation></message>
<message><source>Sources only where the signal exceeds the noise</source>
  <translation>Sources seulement là où le signal dépasse le bruit</translation></message>
<message><source>Poles and dipoles</source>
  <translation>Pôles et dipôles</translation></message>
<message><source>Current sources</source>
  <translation>Sources de courant</translation></message>
<message><source>The model cells show currents even where the data hold only noise. Ask for SOURCES, or for the report, to test the significance of the sources.</source>
  <translation>Les cellules du modèle montrent des courants même là où les données ne contiennent que du bruit. Demandez SOURCES, ou le rapport, pour tester si les sources sont significatives.</translation></message>
<message><source>Do not interpret the model cells as sources. The model is not unique: it fits noise too, and other current distributions fit equally well.</source>
  <translation>N’interprétez pas les cellules du modèle comme des sources. Le modèle n’est pas unique : il ajuste aussi le bruit, et d’autres distributions de courant s’ajustent aussi bien.</translation></message>
<message><source>The sources are assumed to be infinitely long across the profile, so their strengths are per metre of that length. A round anomaly comes out too shallow: choose point sources for it in STRIKE.</source>
  <translation>Les sources sont supposées infiniment longues en travers du profil : leurs intensités sont donc données par mètre de cette longueur. Une anomalie ronde ressort trop superficielle : choisissez pour elle des sources ponctuelles dans STRIKE.</translation></message>
<message><source>The poles and dipoles have an RMS misfit of {rms} mV.</source>
  <translation>Les pôles et dipôles ont un écart RMS de {rms} mV.</translation></message>
<message><source>The model is not unique: other current distributions fit equally well. Positions along the line are better constrained than depths, and a source under another is poorly resolved. All currents are inversely proportional to the assumed resistivity.</source>
  <translation>Le modèle n’est pas unique : d’autres distributions de courant s’ajustent aussi bien. Les positions le long de la ligne sont mieux contraintes que les profondeurs, et une source située sous une autre est mal résolue. Tous les courants sont inversement proportionnels à la résistivité supposée.</translation></message>
<message><source>A {kind} of {strength} {unit} lies at {distance} m along the line, {depth} m deep.</source>
  <translation>Un {kind} de {strength} {unit} se trouve à {distance} m le long de la ligne, à {depth} m de profondeur.</translation></message>
<message><source>Source</source>
  <translation>Source</translation></message>
<message><source>Strength</source>
  <translation>Intensité</translation></message>
<message><source>Distance is measured along the profile, and depth from the ground.</source>
  <translation>La distance est mesurée le long du profil, et la profondeur depuis le sol.</translation></message>
<message><source>For these long sources, both are given per metre across the profile.</source>
  <translation>Pour ces sources allongées, les deux sont donnés par mètre perpendiculaire au profil.</translation></message>
<message><source>From the top: the observed and modelled SP; the current in each model cell; the SP in the ground; the assumed resistivity; and the resolution.</source>
  <translation>De haut en bas : le PS observé et calculé ; le courant dans chaque cellule du modèle ; le PS dans le sous-sol ; la résistivité supposée ; et la résolution.</translation></message>
<message><source>Uniform resistivity (Ω·m)</source>
  <translation>Résistivité uniforme (Ω·m)</translation></message>
<message><source>Depth of the section (m)</source>
  <translation>Profondeur de la coupe (m)</translation></message>
<message><source>Cell width (m)</source>
  <translation>Largeur des cellules (m)</translation></message>
<message><source>Cell height (m)</source>
  <translation>Hauteur des cellules (m)</translation></message>
<message><source>between two zones</source>
  <translation>entre deux zones</translation></message>
<message><source>under rain</source>
  <translation>sous la pluie</translation></message>
<message><source>under a water table</source>
  <translation>sous une nappe libre</translation></message>
<message><source>Kind of flow (boundary conditions)</source>
  <translation>Type d’écoulement (conditions aux limites)</translation></message>
<message><source>Recharge from rain (mm/year)</source>
  <translation>Recharge par la pluie (mm/an)</translation></message>
<message><source>Depth of the water table (m)</source>
  <translation>Profondeur de la surface de la nappe (m)</translation></message>
<message><source>Background hydraulic conductivity (m/s)</source>
  <translation>Conductivité hydraulique de fond (m/s)</translation></message>
<message><source>Streaming current coefficient (A/m²)</source>
  <translation>Coefficient de courant d’électrofiltration (A/m²)</translation></message>
<message><source>Start of the recharge zone (m)</source>
  <translation>Début de la zone de recharge (m)</translation></message>
<message><source>End of the recharge zone (m)</source>
  <translation>Fin de la zone de recharge (m)</translation></message>
<message><source>Start of the discharge zone (m)</source>
  <translation>Début de la zone de décharge (m)</translation></message>
<message><source>End of the discharge zone (m)</source>
  <translation>Fin de la zone de décharge (m)</translation></message>
<message><source>Section of the streaming current coefficient</source>
  <translation>Section du coefficient de courant d’électrofiltration</translation></message>
<message><source>Line sources, long across the profile (2-D)</source>
  <translation>Sources linéaires, allongées en travers du profil (2D)</translation></message>
<message><source>Point sources, under the profile (3-D)</source>
  <translation>Sources ponctuelles, sous le profil (3D)</translation></message>
<message><source>Shape of the sources</source>
  <translation>Forme des sources</translation></message>
<message><source>Noise (mV)</source>
  <translation>Bruit (mV)</translation></message>
<message><source>Wells</source>
  <translation>Puits</translation></message>
<message><source>Standard deviation of a measured head (m)</source>
  <translation>Écart type d’une charge mesurée (m)</translation></message>
<message><source>on the map, beside the profile</source>
  <translation>sur la carte, à côté du profil</translation></message>
<message><source>on distance and elevation axes</source>
  <translation>sur des axes de distance et d’altitude</translation></message>
<message><source>Placement of the raster</source>
  <translation>Emplacement du raster</translation></message>
<message><source>Gap between the line and the raster (m)</source>
  <translation>Écart entre la ligne et le raster (m)</translation></message>
<message><source>Section</source>
  <translation>Coupe</translation></message>
<message><source>Frame of the section</source>
  <translation>Cadre de la coupe</translation></message>
<message><source>Noise</source>
  <translation>Bruit</translation></message>
<message><source>Iteration</source>
  <translation>Itération</translation></message>
<message><source>The RMS misfit after each iteration. The dashed line is the assumed noise.</source>
  <translation>L’écart RMS après chaque itération. Le trait tireté est le bruit supposé.</translation></message>
<message><source>A resolution of 1 means that the data alone determine a cell. Near 0, its value comes from the regularisation, which prefers a smooth or a compact model.</source>
  <translation>Une résolution de 1 signifie que les données seules déterminent une cellule. Près de 0, sa valeur vient de la régularisation, qui favorise un modèle lisse ou compact.</translation></message>
<message><source>The section of {columns} × {rows} model cells has an RMS misfit of {rms} mV, for an assumed noise of {noise} mV.</source>
  <translation>La coupe de {columns} × {rows} cellules du modèle a un écart RMS de {rms} mV, pour un bruit supposé de {noise} mV.</translation></message>
<message><source>The section “{layer}”: {doubt}.</source>
  <translation>Coupe « {layer} » : {doubt}.</translation></message>
<message><source>There are too few points with a position. Give a profile of at least two.</source>
  <translation>Trop peu de points ont une position. Donnez un profil qui en compte au moins deux.</translation></message>
<message><source>Neighbouring stations were averaged, since the inversion takes at most {limit} stations.</source>
  <translation>Des stations voisines ont été moyennées, car l’inversion accepte au plus {limit} stations.</translation></message>
<message><source>Frame</source>
  <translation>Cadre</translation></message>
<message><source>Leaders to the ends of the line</source>
  <translation>Lignes de rappel vers les extrémités de la ligne</translation></message>
<message><source>The computer ran out of memory. Use fewer data or larger cells.</source>
  <translation>L’ordinateur a manqué de mémoire. Utilisez moins de données ou des cellules plus grandes.</translation></message>
<message><source>The Python library {name} is missing from this QGIS. On Linux, install the package python3-{name}; on Windows, add it with OSGeo4W Setup; on macOS, use the official QGIS installer. Then restart QGIS.</source>
  <translation>La bibliothèque Python {name} manque dans ce QGIS. Sous Linux, installez le paquet python3-{name} ; sous Windows, ajoutez-la avec OSGeo4W Setup ; sous macOS, utilisez l’installateur officiel de QGIS. Redémarrez ensuite QGIS.</translation></message>
<message><source>{parameter} is empty. Choose a layer for it.</source>
  <translation>Le paramètre {parameter} est vide. Choisissez une couche.</translation></message>
<message><source>{parameter} is not a number.</source>
  <translation>{parameter} n’est pas un nombre.</translation></message>
<message><source>{parameter} must be above zero. Correct or clear it.</source>
  <translation>{parameter} : la valeur doit être supérieure à zéro. Corrigez-la ou effacez-la.</translation></message>
<message><source>{parameter} has no such option. Give a whole number from 0 to {last}.</source>
  <translation>{parameter} n’a pas cette option. Donnez un entier de 0 à {last}.</translation></message>
<message><source>The layer for {parameter} cannot be opened. Check that it exists and is readable.</source>
  <translation>Impossible d’ouvrir la couche du paramètre {parameter}. Vérifiez qu’elle existe et qu’elle est lisible.</translation></message>
<message><source>A contour interval of {interval:g} mV gives more than {limit} levels. Try {better:g} mV.</source>
  <translation>Une équidistance de {interval:g} mV donne plus de {limit} niveaux. Essayez {better:g} mV.</translation></message>
<message><source>none (local coordinates)</source>
  <translation>aucun (coordonnées locales)</translation></message>
<message><source>Add files…</source>
  <translation>Ajouter des fichiers…</translation></message>
<message><source>Remove</source>
  <translation>Retirer</translation></message>
<message><source>pair {name}</source>
  <translation>paire {name}</translation></message>
<message><source>line {name}</source>
  <translation>ligne {name}</translation></message>
<message><source>no line</source>
  <translation>sans ligne</translation></message>
<message><source>In “{layer}”, the elevations of these stations are no-data codes, or lie far above or below those of their neighbours, and were not used: {stations}. Correct or clear them.</source>
  <translation>Dans « {layer} », les altitudes de ces stations sont des codes d’absence de données, ou sont très au-dessus ou au-dessous de celles de leurs voisines, et n’ont pas été utilisées : {stations}. Corrigez-les ou videz-les.</translation></message>
<message><source>In “{layer}”, these elevations are no-data codes, or lie far above or below the rest of the model, and were not used: {features}. Correct them.</source>
  <translation>Dans « {layer} », ces altitudes sont des codes d’absence de données, ou sont très au-dessus ou au-dessous du reste du modèle, et n’ont pas été utilisées : {features}. Corrigez-les.</translation></message>
<message><source>The DEM drops abruptly to cells of exactly 0, as a clipped DEM does, so its zeros were taken as no data. Set its no-data value to 0. If the zeros are the sea, add 0.01 m to the DEM with the raster calculator.</source>
  <translation>Le MNT tombe brusquement à des cellules valant exactement 0, comme un MNT découpé ; ses zéros ont donc été pris pour une absence de données. Fixez sa valeur « sans données » à 0. Si les zéros sont la mer, ajoutez 0.01 m au MNT avec la calculatrice raster.</translation></message>
<message><source>Some cells of the DEM hold no-data codes, or lie far above or below their neighbours, and were not used. Set its no-data value, or correct those cells.</source>
  <translation>Certaines cellules du MNT contiennent des codes d’absence de données, ou sont très au-dessus ou au-dessous de leurs voisines, et n’ont pas été utilisées. Fixez sa valeur « sans données », ou corrigez ces cellules.</translation></message>
<message><source>This affects: {stations}.</source>
  <translation>Cela concerne : {stations}.</translation></message>
<message><source>The DEM states its elevations in units of {size:.4g} m (a foot is 0.3048 m), and they were converted to metres.</source>
  <translation>Le MNT donne ses altitudes en unités de {size:.4g} m (un pied vaut 0.3048 m) ; elles ont été converties en mètres.</translation></message>
<message><source>The DEM states no unit, and its values are 3.28 times the stations' elevations. It was taken to be in feet, and is used in metres.</source>
  <translation>Le MNT n’indique pas d’unité, et ses valeurs font 3.28 fois les altitudes des stations. Il a été supposé en pieds, et est utilisé en mètres.</translation></message>
<message><source>The DEM and the stations' elevations differ by a factor of 3.28, so one of them is in feet where metres are expected, or the reverse. The DEM was used: check the units of both.</source>
  <translation>Le MNT et les altitudes des stations diffèrent d’un facteur 3.28 : l’un des deux est en pieds là où des mètres sont attendus, ou l’inverse. Le MNT a été utilisé : vérifiez les unités des deux.</translation></message>
<message><source>The DEM's relief differs from the stations' elevations by about {misfit:.3g} m. The DEM was used: check that it holds ground elevations, in metres.</source>
  <translation>Le relief du MNT diffère des altitudes des stations d’environ {misfit:.3g} m. Le MNT a été utilisé : vérifiez qu’il contient les altitudes du sol, en mètres.</translation></message>
<message><source>The DEM's CRS is in feet, and the DEM does not state the unit of its elevations, which were taken as metres. If they are feet, multiply the DEM by 0.3048 with the raster calculator.</source>
  <translation>Le SCR du MNT est en pieds, et le MNT n’indique pas l’unité de ses altitudes, qui ont été prises pour des mètres. Si ce sont des pieds, multipliez le MNT par 0.3048 avec la calculatrice raster.</translation></message>
<message><source>The column “{field}” holds text that is not a number, such as “{text}”, in {features}. Correct or clear those values, or choose another column.</source>
  <translation>La colonne « {field} » contient du texte qui n’est pas un nombre, par exemple « {text} » : {features}. Corrigez ou effacez ces valeurs, ou choisissez une autre colonne.</translation></message>
<message><source>The column “{field}” holds values that are not times, such as “{text}”, in {features}. Write them as 2024-02-13 08:05, or as 08:05.</source>
  <translation>La colonne « {field} » contient des valeurs qui ne sont pas des heures, par exemple « {text} » : {features}. Écrivez-les sous la forme 2024-02-13 08:05 ou 08:05.</translation></message>
<message><source>{features} of “{layer}”</source>
  <translation>{features} de « {layer} »</translation></message>
<message><source>reading {name}</source>
  <translation>lecture {name}</translation></message>
<message><source>readings {names}</source>
  <translation>lectures {names}</translation></message>
<message><source>station {name}</source>
  <translation>station {name}</translation></message>
<message><source>stations {names}</source>
  <translation>stations {names}</translation></message>
<message><source>the feature ({rows})</source>
  <translation>entité ({rows})</translation></message>
<message><source>the features ({rows})</source>
  <translation>entités ({rows})</translation></message>
<message><source>Every feature of “{layer}” is rejected by its column “exclude”. Set exclude to 0 for the features that are to be used.</source>
  <translation>Toutes les entités de « {layer} » sont rejetées par leur colonne « exclude ». Mettez exclude à 0 pour celles qui doivent servir.</translation></message>
<message><source>Rejected by the column “exclude” ({count}): {features}.</source>
  <translation>Rejeté par la colonne « exclude » ({count}) : {features}.</translation></message>
<message><source>No feature of “{layer}” has both a position and a value in “{field}”. Choose the column that holds the values, or another layer.</source>
  <translation>Aucune entité de « {layer} » n’a à la fois une position et une valeur dans « {field} ». Choisissez la colonne qui contient les valeurs, ou une autre couche.</translation></message>
<message><source>Skipped {count} of {total} features of “{layer}” that lack a position or a value in “{field}”: {features}.</source>
  <translation>{count} entités sur {total} de « {layer} » ont été ignorées, faute de position ou de valeur dans « {field} » : {features}.</translation></message>
<message><source>“{field}” must be above zero, but is zero or negative in {features}. Correct those values. The column must hold the quantity itself, not its logarithm.</source>
  <translation>« {field} » doit être supérieur à zéro, mais est nul ou négatif ici : {features}. Corrigez ces valeurs. La colonne doit contenir la grandeur elle-même, et non son logarithme.</translation></message>
<message><source>feature {id}</source>
  <translation>entité {id}</translation></message>
<message><source>features {ids}</source>
  <translation>entités {ids}</translation></message>
<message><source>“{layer}” has no column “{field}”. Its columns are: {fields}.</source>
  <translation>« {layer} » n’a pas de colonne « {field} ». Ses colonnes sont : {fields}.</translation></message>
<message><source>Add that column, or rename the column that holds these values.</source>
  <translation>Ajoutez cette colonne, ou renommez celle qui contient ces valeurs.</translation></message>
<message><source>Choose a column in {parameter}.</source>
  <translation>Choisissez une colonne dans {parameter}.</translation></message>
<message><source>rows {numbers}</source>
  <translation>lignes {numbers} du tableau</translation></message>
<message><source>A line has no length. Draw it with at least two vertices.</source>
  <translation>Une ligne est de longueur nulle. Tracez-la avec au moins deux sommets.</translation></message>
<message><source>Skipped lines of no length: {features}.</source>
  <translation>Lignes de longueur nulle ignorées : {features}.</translation></message>
<message><source>Skipped {count} readings of the layer “{layer}” that run from a station to itself: {features}. If they join two stations, correct the names or lower the snapping tolerance.</source>
  <translation>{count} lectures de la couche « {layer} » allant d’une station à elle-même ont été ignorées : {features}. Si elles relient deux stations, corrigez les noms ou réduisez la tolérance d’accrochage.</translation></message>
<message><source>These are pieces of a rejected reading, yet are still used: {features}. Set their column “exclude” to 1 in the layer “{layer}”, or reject the reading before tying crossings.</source>
  <translation>Ces morceaux d’une lecture rejetée sont encore utilisés : {features}. Mettez leur colonne « exclude » à 1 dans la couche « {layer} », ou rejetez la lecture avant de raccorder les croisements.</translation></message>
<message><source>Every reading runs from a station to itself. Check the rear and front station columns, or lower the snapping tolerance.</source>
  <translation>Toutes les lectures vont d’une station à elle-même. Vérifiez les colonnes des stations arrière et avant, ou réduisez la tolérance d’accrochage.</translation></message>
<message><source>The noise in the column “{field}” is empty, zero or negative in {features}. Enter values above zero, or clear them and give {parameter} to be used instead.</source>
  <translation>Le bruit de la colonne « {field} » est vide, nul ou négatif dans {features}. Saisissez des valeurs supérieures à zéro, ou effacez-les et indiquez {parameter} pour les remplacer.</translation></message>
<message><source>Some field books state no noise ({books}), so the noise that the others state was not used. To use it, give {parameter} for the books that lack it.</source>
  <translation>Certains carnets de terrain n’indiquent aucun bruit ({books}) ; celui que les autres indiquent n’a donc pas été utilisé. Pour l’utiliser, indiquez {parameter} pour les carnets qui n’en ont pas.</translation></message>
<message><source>QGIS cannot transform coordinates from {source} to {target}. If it could earlier, restart QGIS. Otherwise put all the layers into one CRS.</source>
  <translation>QGIS ne peut pas transformer les coordonnées de {source} vers {target}. S’il le pouvait auparavant, redémarrez QGIS. Sinon, mettez toutes les couches dans un même SCR.</translation></message>
<message><source>Coordinates such as {x:.10g}, {y:.10g} do not fit the CRS {crs}. Set the CRS in which they were measured.</source>
  <translation>Des coordonnées telles que {x:.10g}, {y:.10g} ne conviennent pas au SCR {crs}. Définissez le SCR dans lequel elles ont été mesurées.</translation></message>
<message><source>The coordinates were converted to the unit of the CRS.</source>
  <translation>Les coordonnées ont été converties dans l’unité du SCR.</translation></message>
<message><source>Longitudes and latitudes were taken to be on WGS 84.</source>
  <translation>Les longitudes et les latitudes ont été supposées en WGS 84.</translation></message>
<message><source>The coordinates look like degrees. Choose a geographic CRS, such as EPSG:4326.</source>
  <translation>Les coordonnées semblent être en degrés. Choisissez un SCR géographique, par exemple EPSG:4326.</translation></message>
<message><source>No CRS was given, so the coordinates are taken as metres on a local grid.</source>
  <translation>Aucun SCR n’a été indiqué : les coordonnées sont donc prises en mètres dans un repère local.</translation></message>
<message><source>“{x}” holds latitudes and “{y}” longitudes, so the axes were swapped.</source>
  <translation>« {x} » contient des latitudes et « {y} » des longitudes : les axes ont donc été permutés.</translation></message>
<message><source>“{x}” was read as the longitude and “{y}” as the latitude, but the reverse is possible too. Say which is which with {x_setting} and {y_setting}.</source>
  <translation>« {x} » a été lue comme la longitude et « {y} » comme la latitude, mais l’inverse est aussi possible. Précisez-le avec {x_setting} et {y_setting}.</translation></message>
<message><source>The coordinates are in feet, but “{column}” states no unit and was read as metres. Add (ft) or (m) to its heading.</source>
  <translation>Les coordonnées sont en pieds, mais « {column} » n’indique aucune unité et a été lue en mètres. Ajoutez (ft) ou (m) à son en-tête.</translation></message>
<message><source>As written, the positions lie outside the area of {crs}, so the axes were swapped: “{y}” is taken as x and “{x}” as y.</source>
  <translation>Telles qu’écrites, les positions sortent de la zone de {crs}. Les axes ont donc été échangés : « {y} » est pris pour x et « {x} » pour y.</translation></message>
<message><source>Each position was read as latitude, then longitude. Check it on the map.</source>
  <translation>Chaque position a été lue comme latitude, puis longitude. Vérifiez-le sur la carte.</translation></message>
<message><source>“{x}” and “{y}” hold coordinates, and nothing tells which is the easting or longitude. Say so with {x_setting} and {y_setting}, or give a projected CRS.</source>
  <translation>« {x} » et « {y} » contiennent des coordonnées, et rien n’indique laquelle est l’abscisse ou la longitude. Précisez-le avec {x_setting} et {y_setting}, ou donnez un SCR projeté.</translation></message>
<message><source>The positions lie far outside the area of {crs}. Check the CRS, the signs and the order of the coordinates.</source>
  <translation>Les positions sont loin de la zone de {crs}. Vérifiez le SCR, les signes et l’ordre des coordonnées.</translation></message>
<message><source>{parameter} is {value:g}, which is not physically possible. Give a value from {least} to {most} {unit}, or clear it.</source>
  <translation>{parameter} vaut {value:g}, ce qui est physiquement impossible. Donnez une valeur de {least} à {most} {unit}, ou videz-le.</translation></message>
<message><source>The column “{field}” has values that are not physically possible, such as {value:g}, in {features}. Give values from {least} to {most} {unit}, or clear them.</source>
  <translation>La colonne « {field} » a des valeurs physiquement impossibles, comme {value:g} : {features}. Donnez des valeurs de {least} à {most} {unit}, ou videz-les.</translation></message>
<message><source>{parameter} needs a raster file. Export it as a GeoTIFF.</source>
  <translation>{parameter} demande un fichier raster. Exportez-le en GeoTIFF.</translation></message>
<message><source>The raster is damaged or cut short. Export or copy it again.</source>
  <translation>Le raster est endommagé ou tronqué. Exportez-le ou copiez-le de nouveau.</translation></message>
<message><source>A stretch of the line was surveyed more than once, and all its readings were kept in one profile. If they are different surveys, select the stations of one survey, and tick “Selected features only”.</source>
  <translation>Un tronçon de la ligne a été levé plusieurs fois, et toutes ses lectures ont été gardées dans un seul profil. S’il s’agit de levés différents, sélectionnez les stations d’un seul levé et cochez « Entité(s) sélectionnée(s) uniquement ».</translation></message>
<message><source>The line was surveyed more than once, so each survey is a profile of its own: {names}.</source>
  <translation>La ligne a été levée plusieurs fois ; chaque levé forme donc son propre profil : {names}.</translation></message>
<message><source>The layer compares two surveys, so its column change_mv is used.</source>
  <translation>La couche compare deux levés : sa colonne change_mv est donc utilisée.</translation></message>
<message><source>The column sp_mv was used, and it still includes the trend. To use the SP with the trend removed, take the output DETRENDED, or choose resid_mv as the SP column (VALUE_FIELD).</source>
  <translation>La colonne sp_mv a été utilisée, et elle contient encore la tendance. Pour utiliser le PS sans la tendance, prenez la sortie DETRENDED, ou choisissez resid_mv comme colonne du PS (VALUE_FIELD).</translation></message>
<message><source>The layer for {parameter} is empty. Choose one with features, or, if only selected features are used, select some.</source>
  <translation>La couche du paramètre {parameter} est vide. Choisissez-en une qui contient des entités ou, si seules les entités sélectionnées sont utilisées, sélectionnez-en.</translation></message>
<message><source>points</source>
  <translation>points</translation></message>
<message><source>lines</source>
  <translation>lignes</translation></message>
<message><source>polygons</source>
  <translation>polygones</translation></message>
<message><source>{parameter} needs a layer of {kind}, and “{layer}” is not one. Choose another. CSV and XLSX files keep no geometry: save layers as GeoPackage.</source>
  <translation>{parameter} demande une couche de {kind}, et « {layer} » n’en est pas une. Choisissez-en une autre. Les fichiers CSV et XLSX ne conservent pas la géométrie : enregistrez les couches en GeoPackage.</translation></message>
<message><source>The CRS of “{layer}” has elevations in feet, but the column “{field}” was taken as metres. If it is in feet, rename it elev_ft and choose it as the elevation column, or convert it.</source>
  <translation>Le SCR de « {layer} » a des altitudes en pieds, mais la colonne « {field} » a été lue en mètres. Si elle est en pieds, renommez-la elev_ft et choisissez-la comme colonne de l’altitude, ou convertissez-la.</translation></message>
<message><source>The CRS of “{layer}” is in feet and has no vertical part, so Z was taken as metres. If Z is in feet, put Z × 0.3048 into a column named elev_m.</source>
  <translation>Le SCR de « {layer} » est en pieds et n’a pas de composante verticale ; Z a donc été pris pour des mètres. Si Z est en pieds, mettez Z × 0.3048 dans une colonne nommée elev_m.</translation></message>
<message><source>The layer to edit is “{layer}”.</source>
  <translation>La couche à modifier est « {layer} ».</translation></message>
<message><source>“{layer}” has invalid geometry in {features}. Repair it with “Fix geometries”, or change the Processing setting for invalid features.</source>
  <translation>« {layer} » a une géométrie invalide : {features}. Corrigez-la avec « Réparer les géométries », ou changez le réglage des entités invalides dans les options des traitements.</translation></message>
<message><source>The invalid features were skipped.</source>
  <translation>Les entités invalides ont été ignorées.</translation></message>
<message><source>“{layer}” has no CRS, so it is taken to be in metres, but its coordinates look like degrees. If they are, set its CRS.</source>
  <translation>« {layer} » n’a pas de SCR et est donc lue en mètres, mais ses coordonnées ressemblent à des degrés. Si c’en sont, définissez son SCR.</translation></message>
<message><source>From {start} to {end}. CRS: {crs}.</source>
  <translation>De {start} à {end}. SCR : {crs}.</translation></message>
<message><source>{parameter} needs points or a table. To make them from a line, use “Extract profiles”.</source>
  <translation>{parameter} demande des points ou une table. Pour les créer à partir d’une ligne, utilisez « Extraire des profils ».</translation></message>
<message><source>The layer holds several profiles ({names}), but a section needs exactly one. Select the stations of one profile, and tick “Selected features only”.</source>
  <translation>La couche contient plusieurs profils ({names}), alors qu’une coupe en demande un seul. Sélectionnez les stations d’un profil et cochez « Entité(s) sélectionnée(s) uniquement ».</translation></message>
<message><source>Profile “{name}”: {text}</source>
  <translation>Profil « {name} » : {text}</translation></message>
<message><source>No installed font has {letters}, so the figure shows “?” instead.</source>
  <translation>Aucune police installée ne contient {letters} : la figure affiche « ? » à la place.</translation></message>
<message><source>Only the first {count} of {total} plots fit in one SVG or PNG image. Save a PDF, which has a page for each plot.</source>
  <translation>Seuls les {count} premiers graphiques sur {total} tiennent dans une image SVG ou PNG. Enregistrez un PDF, qui a une page par graphique.</translation></message>
<message><source>The run was cancelled. No result was kept.</source>
  <translation>L’exécution a été annulée. Aucun résultat n’a été conservé.</translation></message>
<message><source>depth</source>
  <translation>profondeur</translation></message>
<message><source>Vertical coordinate</source>
  <translation>Coordonnée verticale</translation></message>
<message><source>resistivity (Ω·m)</source>
  <translation>résistivité (Ω·m)</translation></message>
<message><source>conductivity (S/m)</source>
  <translation>conductivité (S/m)</translation></message>
<message><source>conductivity (mS/m)</source>
  <translation>conductivité (mS/m)</translation></message>
<message><source>log10 of resistivity (Ω·m)</source>
  <translation>log10 de la résistivité (Ω·m)</translation></message>
<message><source>ln of conductivity (S/m)</source>
  <translation>ln de la conductivité (S/m)</translation></message>
<message><source>ln of resistivity (Ω·m)</source>
  <translation>ln de la résistivité (Ω·m)</translation></message>
<message><source>log10 of conductivity (S/m)</source>
  <translation>log10 de la conductivité (S/m)</translation></message>
<message><source>conductivity (µS/cm)</source>
  <translation>conductivité (µS/cm)</translation></message>
<message><source>Values in the file</source>
  <translation>Valeurs du fichier</translation></message>
<message><source>Ground elevation column</source>
  <translation>Colonne de l’altitude du sol</translation></message>
<message><source>Horizontal unit</source>
  <translation>Unité horizontale</translation></message>
<message><source>Unit of elevations and depths</source>
  <translation>Unité des altitudes et des profondeurs</translation></message>
<message><source>Not set. Such as 2.5e-6</source>
  <translation>Non défini. Par exemple 2.5e-6</translation></message>
<message><source>a file or folder of that name is in the way</source>
  <translation>un fichier ou un dossier porte déjà ce nom</translation></message>
<message><source>The run failed, and {path} could not be put back. Move it back from {folder}.</source>
  <translation>L’exécution a échoué et {path} n’a pas pu être remis en place. Reprenez-le dans {folder}.</translation></message>
<message><source>it can only be written whole</source>
  <translation>il ne peut être écrit qu’en entier</translation></message>
<message><source>{path} can hold only longitudes and latitudes, and this result has no CRS. Save it as a GeoPackage, or give the input its CRS.</source>
  <translation>{path} ne peut contenir que des longitudes et des latitudes, et ce résultat n’a pas de SCR. Enregistrez-le en GeoPackage, ou donnez son SCR à l’entrée.</translation></message>
<message><source>Changing a sheet of {path} would lose the formulas, formats and pictures of the whole workbook. Write to a new file, and copy the sheet from there.</source>
  <translation>Modifier une feuille de {path} ferait perdre les formules, les formats et les images de tout le classeur. Écrivez dans un nouveau fichier, puis copiez-en la feuille.</translation></message>
<message><source>The table “{name}” cannot be written: {cause}. Check the connection and your rights on the server, or choose another table.</source>
  <translation>Impossible d’écrire la table « {name} » : {cause}. Vérifiez la connexion et vos droits sur le serveur, ou choisissez une autre table.</translation></message>
<message><source>The result is in the table “{name}”.</source>
  <translation>Le résultat est dans la table « {name} ».</translation></message>
<message><source>The style of “{name}” could not be saved in the database. Ask for the right to write to its table layer_styles.</source>
  <translation>Le style de « {name} » n’a pas pu être enregistré dans la base de données. Demandez le droit d’écrire dans sa table layer_styles.</translation></message>
<message><source>some features were lost as it was written</source>
  <translation>des entités ont été perdues à l’écriture</translation></message>
<message><source>{path} has no layer “{name}” to append to. Its layers are: {names}. Choose one, or write a new layer.</source>
  <translation>{path} n’a pas de couche « {name} » à compléter. Ses couches sont : {names}. Choisissez-en une, ou écrivez une nouvelle couche.</translation></message>
<message><source>{output} would overwrite {other} in {path}. Choose another file.</source>
  <translation>{output} écraserait {other} dans {path}. Choisissez un autre fichier.</translation></message>
<message><source>The layer “{layer}” has unsaved edits, and {output} would replace it. Save or discard them, or choose another file.</source>
  <translation>La couche « {layer} » a des modifications non enregistrées, et {output} la remplacerait. Enregistrez-les ou abandonnez-les, ou choisissez un autre fichier.</translation></message>
<message><source>it is read-only</source>
  <translation>il est en lecture seule</translation></message>
<message><source>{path} is in use, and cannot be replaced. Remove its layer from the project and close it in other programs, or choose another file.</source>
  <translation>{path} est utilisé et ne peut pas être remplacé. Retirez sa couche du projet et fermez-le dans les autres programmes, ou choisissez un autre fichier.</translation></message>
<message><source>Points cannot be appended to “{layer}”. Choose a point layer.</source>
  <translation>Des points ne peuvent pas être ajoutés à « {layer} ». Choisissez une couche de points.</translation></message>
<message><source>Of this result and “{layer}”, one is in degrees and the other has no CRS. Set that CRS before appending.</source>
  <translation>De ce résultat et de « {layer} », l’un est en degrés et l’autre n’a pas de SCR. Définissez ce SCR avant l’ajout.</translation></message>
<message><source>{path} cannot be written: {cause}. Choose an existing folder that you may write to, and close any program that has the file open.</source>
  <translation>Impossible d’écrire {path} : {cause}. Choisissez un dossier existant où vous avez le droit d’écrire, et fermez tout programme dans lequel le fichier est ouvert.</translation></message>
<message><source>{path} cannot be written: {cause}. Check that the disk has room and that no other program is using the file, or save the result as a new GeoPackage.</source>
  <translation>Impossible d’écrire {path} : {cause}. Vérifiez qu’il reste de la place sur le disque et qu’aucun autre programme n’utilise le fichier, ou enregistrez le résultat dans un nouveau GeoPackage.</translation></message>
<message><source>its format does not allow this</source>
  <translation>son format ne le permet pas</translation></message>
<message><source>Choose a destination for {output}.</source>
  <translation>Choisissez une destination pour {output}.</translation></message>
<message><source>Rasters are written as GeoTIFF. End {path} with .tif.</source>
  <translation>Les rasters sont écrits en GeoTIFF. Terminez {path} par .tif.</translation></message>
<message><source>End {path} with .pdf, .svg or .png, to choose its format.</source>
  <translation>Terminez {path} par .pdf, .svg ou .png, pour choisir son format.</translation></message>
<message><source>End {path} with .vtk, by which ParaView knows its format.</source>
  <translation>Terminez {path} par .vtk, extension à laquelle ParaView reconnaît son format.</translation></message>
<message><source>{path} names no table. For one table of a file, end it with |layername= and the name. For the whole file, end it with the extension.</source>
  <translation>{path} ne nomme aucune table. Pour une table d’un fichier, terminez par |layername= et son nom. Pour le fichier entier, terminez par l’extension.</translation></message>
<message><source>The database keeps the name “{name}” for itself. Choose another.</source>
  <translation>La base de données se réserve le nom « {name} ». Choisissez-en un autre.</translation></message>
<message><source>{path} cannot hold some fields under their own names, so they were renamed: {changes}.</source>
  <translation>{path} ne peut pas contenir certains champs sous leur nom ; ils ont été renommés : {changes}.</translation></message>
<message><source>it was not found</source>
  <translation>elle est introuvable</translation></message>
<message><source>{style} holds another style, and was left as it is. To keep this result's style with {path}, give it another name or remove that file.</source>
  <translation>{style} contient un autre style et a été laissé tel quel. Pour garder le style de ce résultat avec {path}, donnez-lui un autre nom ou supprimez ce fichier.</translation></message>
<message><source>Supported files</source>
  <translation>Fichiers pris en charge</translation></message>
<message><source>All files</source>
  <translation>Tous les fichiers</translation></message>
<message><source>HTML files</source>
  <translation>Fichiers HTML</translation></message>
<message><source>Report</source>
  <translation>Rapport</translation></message>
<message><source>Width of the figure (mm)</source>
  <translation>Largeur de la figure (mm)</translation></message>
<message><source>Figure</source>
  <translation>Figure</translation></message>
<message><source>Noise column (mV; default sigma_mv)</source>
  <translation>Colonne du bruit (mV ; par défaut sigma_mv)</translation></message>
<message><source>Rear station column (default rear)</source>
  <translation>Colonne de la station arrière (par défaut rear)</translation></message>
<message><source>Front station column (default front)</source>
  <translation>Colonne de la station avant (par défaut front)</translation></message>
<message><source>Snapping tolerance (m)</source>
  <translation>Tolérance d’accrochage (m)</translation></message>
<message><source>Reading column</source>
  <translation>Colonne de la lecture</translation></message>
<message><source>Line column</source>
  <translation>Colonne de la ligne</translation></message>
<message><source>Station column</source>
  <translation>Colonne de la station</translation></message>
<message><source>Rear station column</source>
  <translation>Colonne de la station arrière</translation></message>
<message><source>Front station column</source>
  <translation>Colonne de la station avant</translation></message>
<message><source>Base station column</source>
  <translation>Colonne de la station de base</translation></message>
<message><source>Column that marks a new base</source>
  <translation>Colonne signalant une nouvelle base</translation></message>
<message><source>Easting or longitude column</source>
  <translation>Colonne de la coordonnée est ou de la longitude</translation></message>
<message><source>Northing or latitude column</source>
  <translation>Colonne de la coordonnée nord ou de la latitude</translation></message>
<message><source>Elevation column</source>
  <translation>Colonne de l’altitude</translation></message>
<message><source>Column with both coordinates</source>
  <translation>Colonne contenant les deux coordonnées</translation></message>
<message><source>Rear easting or longitude column</source>
  <translation>Colonne de la coordonnée est ou de la longitude arrière</translation></message>
<message><source>Rear northing or latitude column</source>
  <translation>Colonne de la coordonnée nord ou de la latitude arrière</translation></message>
<message><source>Rear elevation column</source>
  <translation>Colonne de l’altitude arrière</translation></message>
<message><source>Polarity column</source>
  <translation>Colonne de la polarité</translation></message>
<message><source>Electrode pair column</source>
  <translation>Colonne de la paire d’électrodes</translation></message>
<message><source>Distance column</source>
  <translation>Colonne de la distance</translation></message>
<message><source>Depth column</source>
  <translation>Colonne de la profondeur</translation></message>
<message><source>Resistivity column</source>
  <translation>Colonne de la résistivité</translation></message>
<message><source>Time column</source>
  <translation>Colonne de l’heure</translation></message>
<message><source>Date column</source>
  <translation>Colonne de la date</translation></message>
<message><source>Noise column</source>
  <translation>Colonne du bruit</translation></message>
<message><source>Column that marks rejected readings</source>
  <translation>Colonne signalant les lectures rejetées</translation></message>
<message><source>Unit of the readings</source>
  <translation>Unité des lectures</translation></message>
<message><source>SP column</source>
  <translation>Colonne de PS</translation></message>
<message><source>Standard error column</source>
  <translation>Colonne de l’erreur type</translation></message>
<message><source>Unit of the SP</source>
  <translation>Unité de la PS</translation></message>
<message><source>Decimal mark</source>
  <translation>Séparateur décimal</translation></message>
<message><source>Point (1.5)</source>
  <translation>Point (1.5)</translation></message>
<message><source>Comma (1,5)</source>
  <translation>Virgule (1,5)</translation></message>
<message><source>Sheet of the workbook</source>
  <translation>Feuille du classeur</translation></message>
<message><source>Text encoding</source>
  <translation>Encodage du texte</translation></message>
<message><source>Day first</source>
  <translation>Jour en premier</translation></message>
<message><source>Month first</source>
  <translation>Mois en premier</translation></message>
<message><source>Year first</source>
  <translation>Année en premier</translation></message>
<message><source>Order of dates</source>
  <translation>Ordre des dates</translation></message>
<message><source>Distance column (m; default dist_m)</source>
  <translation>Colonne de la distance (m ; par défaut dist_m)</translation></message>
<message><source>Fit at the stations</source>
  <translation>Ajustement aux stations</translation></message>
<message><source>Grey: low sensitivity or resolution.</source>
  <translation>Gris : sensibilité ou résolution faible.</translation></message>
<message><source>Strongest cells: + source, − sink.</source>
  <translation>Cellules les plus fortes : + source, − puits.</translation></message>
<message><source>The first {count} of {total} are shown.</source>
  <translation>Affichage limité aux {count} premiers éléments sur {total}.</translation></message>
<message><source>Inputs and settings</source>
  <translation>Entrées et réglages</translation></message>
<message><source>Parameter</source>
  <translation>Paramètre</translation></message>
<message><source>Value</source>
  <translation>Valeur</translation></message>
<message><source>Vertical exaggeration {ratio:.2g}×</source>
  <translation>Exagération verticale {ratio:.2g}×</translation></message>
<message><source>Longitude</source>
  <translation>Longitude</translation></message>
<message><source>Latitude</source>
  <translation>Latitude</translation></message>
<message><source>Easting</source>
  <translation>Est</translation></message>
<message><source>Northing</source>
  <translation>Nord</translation></message>
<message><source>Observed</source>
  <translation>Observé</translation></message>
<message><source>Modelled</source>
  <translation>Calculé</translation></message>
<message><source>RMS misfit: {rms:.3g} mV</source>
  <translation>Écart RMS : {rms:.3g} mV</translation></message>
<message><source>Date</source>
  <translation>Date</translation></message>
<message><source>Made with</source>
  <translation>Produit avec</translation></message>
<message><source>CRS</source>
  <translation>SCR</translation></message>
<message><source>yes</source>
  <translation>oui</translation></message>
<message><source>no</source>
  <translation>non</translation></message>
<message><source>a temporary layer</source>
  <translation>une couche temporaire</translation></message>
<message><source>selected features only</source>
  <translation>entités sélectionnées uniquement</translation></message>
<message><source>No anomaly is significant above the noise.</source>
  <translation>Aucune anomalie n’est significative par rapport au bruit.</translation></message>
<message><source>An anomaly is detected, but its source is poorly constrained.</source>
  <translation>Une anomalie est détectée, mais sa source est mal contrainte.</translation></message>
<message><source>The 95% confidence interval of its depth is {low} to {high} m.</source>
  <translation>L’intervalle de confiance à 95 % de sa profondeur va de {low} à {high} m.</translation></message>
<message><source>It is a source (+): current enters the ground there.</source>
  <translation>C’est une source (+) : le courant y entre dans le sol.</translation></message>
<message><source>It is a sink (−): current leaves the ground there.</source>
  <translation>C’est un puits (−) : le courant y quitte le sol.</translation></message>
<message><source>towards azimuth {azimuth}°</source>
  <translation>vers l’azimut {azimuth}°</translation></message>
<message><source>towards decreasing distance</source>
  <translation>vers les distances décroissantes</translation></message>
<message><source>towards increasing distance</source>
  <translation>vers les distances croissantes</translation></message>
<message><source>straight up</source>
  <translation>à la verticale, vers le haut</translation></message>
<message><source>straight down</source>
  <translation>à la verticale, vers le bas</translation></message>
<message><source>horizontal, {heading}</source>
  <translation>à l’horizontale, {heading}</translation></message>
<message><source>{tilt}° above the horizontal, {heading}</source>
  <translation>{tilt}° au-dessus de l’horizontale, {heading}</translation></message>
<message><source>{tilt}° below the horizontal, {heading}</source>
  <translation>{tilt}° sous l’horizontale, {heading}</translation></message>
<message><source>The direction of its positive end is {direction}° ({words}).</source>
  <translation>La direction de son extrémité positive est de {direction}° ({words}).</translation></message>
<message><source>Direction of the positive end (°)</source>
  <translation>Direction de l’extrémité positive (°)</translation></message>
<message><source>The direction of the positive end is seen from the centre of the source, in the vertical plane of the profile: 0° is horizontal towards increasing distance, 90° is up, 180° is towards decreasing distance and 270° is down.</source>
  <translation>La direction de l’extrémité positive est vue du centre de la source, dans le plan vertical du profil : 0° est l’horizontale vers les distances croissantes, 90° le haut, 180° le sens des distances décroissantes et 270° le bas.</translation></message>
<message><source>The strength of a pole is its current, which is positive for a source and negative for a sink. The strength of a dipole is its moment: the current times the distance between its two ends.</source>
  <translation>L’intensité d’un pôle est son courant, positif pour une source et négatif pour un puits. L’intensité d’un dipôle est son moment : le courant multiplié par la distance entre ses deux extrémités.</translation></message>
<message><source>Do not interpret a source that has a reason for doubt. A dash marks an entry that does not apply.</source>
  <translation>N’interprétez pas une source qui a un motif de doute. Un tiret marque une case sans objet.</translation></message>
<message><source>The poles and dipoles are fitted by restricted maximum likelihood, allowing for correlated noise. Their number and kind minimise an information criterion, which adds a penalty for each source and parameter.</source>
  <translation>Les pôles et dipôles sont ajustés par maximum de vraisemblance restreint, en tenant compte d’un bruit corrélé. Leur nombre et leur type minimisent un critère d’information, qui ajoute une pénalité par source et par paramètre.</translation></message>
<message><source>Arrows point to the positive end.</source>
  <translation>Les flèches pointent vers l’extrémité positive.</translation></message>
<message><source>Error bars and brackets: 95% confidence intervals.</source>
  <translation>Barres d’erreur et parenthèses : intervalles de confiance à 95 %.</translation></message>
<message><source>Error bars: 95% confidence intervals.</source>
  <translation>Barres d’erreur : intervalles de confiance à 95 %.</translation></message>
<message><source>Labels give depths.</source>
  <translation>Les étiquettes donnent les profondeurs.</translation></message>
<message><source>Hollow or thin marks: doubtful sources.</source>
  <translation>Marques creuses ou fines : sources douteuses.</translation></message>
<message><source>No source is reliable.</source>
  <translation>Aucune source n’est fiable.</translation></message>
<message><source>Stars: fitted poles and dipoles.</source>
  <translation>Étoiles : pôles et dipôles ajustés.</translation></message>
<message><source>The title has {count} characters. Shorten it to {limit}, and put the rest in the figure's caption.</source>
  <translation>Le titre a {count} caractères. Ramenez-le à {limit}, et mettez le reste dans la légende de la figure.</translation></message>
<message><source>Current</source>
  <translation>Courant</translation></message>
<message><source>Resolution</source>
  <translation>Résolution</translation></message>
<message><source>Doubtful source</source>
  <translation>Source douteuse</translation></message>
<message><source>Source, with its depth</source>
  <translation>Source, avec sa profondeur</translation></message>
<message><source>Rejected</source>
  <translation>Rejeté</translation></message>
<message><source>Negative (mV)</source>
  <translation>Négatif (mV)</translation></message>
<message><source>Zero</source>
  <translation>Zéro</translation></message>
<message><source>Positive (mV)</source>
  <translation>Positif (mV)</translation></message>
<message><source>5. Volumes</source>
  <translation>5. Volumes</translation></message>
<message><source>Model 3-D current sources</source>
  <translation>Modéliser des sources de courant en 3D</translation></message>
<message><source>Modelled stations</source>
  <translation>Stations modélisées</translation></message>
<message><source>The nearest source is {distance:.3g} m from the stations, too far to give them a useful anomaly. Check depth_m in “{layer}”, and the CRS of both layers.</source>
  <translation>La source la plus proche est à {distance:.3g} m des stations, trop loin pour y donner une anomalie utile. Vérifiez depth_m dans « {layer} », et le SCR des deux couches.</translation></message>
<message><source>These sources of “{layer}” lie too near a station for the mesh, so the SP near them is inaccurate: {features}. Lower CELL_SIZE, or model fewer sources at a time.</source>
  <translation>Ces sources de « {layer} » sont trop proches d’une station pour le maillage, et le PS est donc imprécis près d’elles : {features}. Réduisez CELL_SIZE, ou modélisez moins de sources à la fois.</translation></message>
<message><source>“{layer}” comes from a section, so its moment_x runs along the line. Give moment_x to the east and moment_y to the north.</source>
  <translation>« {layer} » vient d’une coupe, et son moment_x suit donc la ligne. Donnez moment_x vers l’est et moment_y vers le nord.</translation></message>
<message><source>A source lies above the ground: depth_m is negative in {features} of “{layer}”. Depths are positive down.</source>
  <translation>Une source est au-dessus du sol : depth_m est négatif dans {features} de « {layer} ». Les profondeurs sont positives vers le bas.</translation></message>
<message><source>Import a resistivity volume</source>
  <translation>Importer un volume de résistivité</translation></message>
<message><source>UBC mesh</source>
  <translation>Maillage UBC</translation></message>
<message><source>Resistivity volume</source>
  <translation>Volume de résistivité</translation></message>
<message><source>3-D source inversion</source>
  <translation>Inversion 3D des sources</translation></message>
<message><source>Depth of the volume (m)</source>
  <translation>Profondeur du volume (m)</translation></message>
<message><source>Depth slices</source>
  <translation>Tranches de profondeur</translation></message>
<message><source>Volume for ParaView</source>
  <translation>Volume pour ParaView</translation></message>
<message><source>Current at {depth:.6g} m deep</source>
  <translation>Courant à {depth:.6g} m de profondeur</translation></message>
<message><source>The VTK file is in metres east and north of {x:.10g}, {y:.10g}.</source>
  <translation>Le fichier VTK est en mètres à l’est et au nord de {x:.10g}, {y:.10g}.</translation></message>
<message><source>The vertical sections pass through the strongest cell.</source>
  <translation>Les coupes verticales passent par la cellule la plus forte.</translation></message>
<message><source>The vertical sections pass through the strongest reliable sources.</source>
  <translation>Les coupes verticales passent par les sources fiables les plus fortes.</translation></message>
<message><source>{depth} m deep</source>
  <translation>Prof. {depth} m</translation></message>
<message><source>RMS {rms:.3g} mV</source>
  <translation>RMS {rms:.3g} mV</translation></message>
<message><source>Modelled (mV)</source>
  <translation>Calculé (mV)</translation></message>
<message><source>Source {number}</source>
  <translation>Source {number}</translation></message>
<message><source>Source {number}, {depth} m deep</source>
  <translation>Source {number}, à {depth} m</translation></message>
<message><source>To the east (m)</source>
  <translation>Vers l’est (m)</translation></message>
<message><source>To the north (m)</source>
  <translation>Vers le nord (m)</translation></message>
<message><source>The model cells have an RMS misfit of {rms} mV, for an assumed noise of {noise} mV.</source>
  <translation>Les cellules du modèle ont un écart RMS de {rms} mV, pour un bruit supposé de {noise} mV.</translation></message>
<message><source>The network adjustment also left correlated errors of about {shared} mV, which accumulate along the lines. The model cells do not fit those, so the RMS misfit can be about as large.</source>
  <translation>La compensation du réseau a aussi laissé des erreurs corrélées d’environ {shared} mV, qui s’accumulent le long des lignes. Les cellules du modèle ne les ajustent pas : l’écart RMS peut donc être du même ordre.</translation></message>
<message><source>The model is not unique: other current distributions fit equally well. Depths are the least reliable part of it.</source>
  <translation>Le modèle n’est pas unique : d’autres distributions de courant s’ajustent aussi bien. Les profondeurs en sont la partie la moins fiable.</translation></message>
<message><source>The model is not unique: other current distributions fit equally well. A broad body is shallower than the point source that represents it. All currents are inversely proportional to the assumed resistivity.</source>
  <translation>Le modèle n’est pas unique : d’autres distributions de courant s’ajustent aussi bien. Un corps étendu est moins profond que la source ponctuelle qui le représente. Tous les courants sont inversement proportionnels à la résistivité supposée.</translation></message>
<message><source>Do not trust the source at {place}: {why}.</source>
  <translation>Ne vous fiez pas à la source située en {place} : {why}.</translation></message>
<message><source>Source {number} is a {kind} of {strength} {unit}. It lies {depth} m deep, at the map coordinates {place}.</source>
  <translation>La source {number} est un {kind} de {strength} {unit}. Elle est à {depth} m de profondeur, aux coordonnées {place}.</translation></message>
<message><source>Each coordinate is known to within {error} m, at the same confidence.</source>
  <translation>Chaque coordonnée est connue à {error} m près, au même niveau de confiance.</translation></message>
<message><source>Azimuth (°)</source>
  <translation>Azimut (°)</translation></message>
<message><source>Depth is measured from the ground. Brackets give 95% confidence intervals.</source>
  <translation>La profondeur est mesurée depuis le sol. Les parenthèses donnent les intervalles de confiance à 95 %.</translation></message>
<message><source>The direction of the positive end is seen from the centre of the source, in the vertical plane of the dipole: 0° is horizontal towards the azimuth, 90° is up and 270° is down. The azimuth is that of the positive end, clockwise from north.</source>
  <translation>La direction de l’extrémité positive est vue du centre de la source, dans le plan vertical du dipôle : 0° est l’horizontale vers l’azimut, 90° le haut et 270° le bas. L’azimut est celui de l’extrémité positive, compté depuis le nord dans le sens horaire.</translation></message>
<message><source>Top: the SP of the model cells against the observed SP, with their RMS misfit; and a map of the observed SP.</source>
  <translation>En haut : le PS des cellules du modèle en fonction du PS observé, avec leur écart RMS ; et une carte du PS observé.</translation></message>
<message><source>The current in the model cells at several depths below the ground, on one colour scale. Dots: stations. Stars: the sources near each depth.</source>
  <translation>Le courant dans les cellules du modèle à plusieurs profondeurs sous le sol, sur une même échelle de couleurs. Points : stations. Étoiles : les sources proches de chaque profondeur.</translation></message>
<message><source>The residuals (observed minus modelled SP) of the two models. A patch of one colour is an anomaly that the model does not explain.</source>
  <translation>Les résidus (PS observé moins calculé) des deux modèles. Une plage d’une même couleur est une anomalie que le modèle n’explique pas.</translation></message>
<message><source>These stations are outliers among their neighbours, so no source was fitted to them: {stations}. Measure them again, or set exclude to 1 in “{layer}”.</source>
  <translation>Ces stations sont aberrantes par rapport à leurs voisines, et aucune source n’y a donc été ajustée : {stations}. Mesurez-les de nouveau, ou mettez exclude à 1 dans « {layer} ».</translation></message>
<message><source>Every point of “{layer}” is air. Check rho_ohmm.</source>
  <translation>Tous les points de « {layer} » sont de l’air. Vérifiez rho_ohmm.</translation></message>
<message><source>With no DEM, the ground is a surface through the stations' elevations.</source>
  <translation>Sans MNT, le sol est une surface qui passe par les altitudes des stations.</translation></message>
<message><source>The ground was taken as level. If “{field}” holds the elevations, choose it in {parameter}, or give a DEM.</source>
  <translation>Le sol a été pris comme plat. Si « {field} » contient les altitudes, choisissez-le dans {parameter}, ou donnez un MNT.</translation></message>
<message><source>With no DEM and no elevations, the ground is level at 0 m.</source>
  <translation>Sans MNT ni altitudes, le sol est plat, à 0 m.</translation></message>
<message><source>{count} stations lie outside the DEM: {features}. Give a DEM that covers them, check the CRS of both layers, or leave those stations out.</source>
  <translation>{count} stations sont hors du MNT : {features}. Donnez un MNT qui les couvre, vérifiez le SCR des deux couches, ou écartez ces stations.</translation></message>
<message><source>The DEM has no data under {count} stations: {features}. Fill its holes, give one that covers them, or leave those stations out.</source>
  <translation>Le MNT n’a pas de données sous {count} stations : {features}. Comblez ses trous, donnez-en un qui les couvre, ou écartez ces stations.</translation></message>
<message><source>The DEM has holes in {share:.2g}% of the survey's area, with {count} stations in them. They were filled from their edges.</source>
  <translation>Le MNT a des trous sur {share:.2g} % de la surface du levé, où se trouvent {count} stations. Ils ont été comblés depuis leurs bords.</translation></message>
<message><source>The readings have no positions to project. Choose another PLACING.</source>
  <translation>Les lectures n’ont pas de positions à projeter. Choisissez un autre PLACING.</translation></message>
<message><source>The readings were placed by their chainage.</source>
  <translation>Les lectures ont été placées selon leur chaînage.</translation></message>
<message><source>The readings were spaced evenly, in the order of their rows.</source>
  <translation>Les lectures ont été placées à pas régulier, dans l’ordre de leurs rangées.</translation></message>
<message><source>The readings were placed by projecting their points.</source>
  <translation>Les lectures ont été placées par projection de leurs points.</translation></message>
<message><source>The stations were spaced evenly. If their names are chainages, set PLACING.</source>
  <translation>Les stations ont été espacées régulièrement. Si leurs noms sont des chaînages, réglez PLACING.</translation></message>
<message><source>The readings name lines that are not drawn: {lost}. The drawn lines are: {names}. Make the names agree, or choose LINE_FIELD and LINE_COLUMN.</source>
  <translation>Les lectures citent des lignes qui ne sont pas tracées : {lost}. Les lignes tracées sont : {names}. Faites concorder les noms, ou choisissez LINE_FIELD et LINE_COLUMN.</translation></message>
<message><source>The chainage in {rows} lies off the line “{name}”, which is {length:.1f} m long. Correct it, draw the line longer, or set STRETCH.</source>
  <translation>Le chaînage ({rows}) tombe hors de la ligne « {name} », longue de {length:.1f} m. Corrigez-le, allongez la ligne ou activez STRETCH.</translation></message>
<message><source>The points in {rows} were moved up to {gap:.0f} m onto the line “{name}”. Check that they belong to it.</source>
  <translation>Des points ({rows}) ont été ramenés sur la ligne « {name} », avec un déplacement atteignant {gap:.0f} m. Vérifiez qu’ils lui appartiennent.</translation></message>
<message><source>“{column}” was taken to name the base station, but it may only count bases or spools. If it does, write the name of each base's station there, or set REFERENCE_COLUMN to - if the base never moved.</source>
  <translation>« {column} » a été prise pour le nom de la station de base, mais elle ne fait peut-être que numéroter les bases ou les bobines. Dans ce cas, écrivez-y le nom de la station de chaque base, ou mettez - dans REFERENCE_COLUMN si la base n’a jamais été déplacée.</translation></message>
<message><source>The readings jump where “{column}” changes. If the base moved there, write the name of each base's station in a column headed Base. If not, set REFERENCE_COLUMN to -.</source>
  <translation>Les lectures font un saut là où « {column} » change. Si la base y a été déplacée, écrivez le nom de la station de chaque base dans une colonne intitulée Base. Sinon, mettez - dans REFERENCE_COLUMN.</translation></message>
<message><source>“{column}” may say where the base moves, and the readings do not tell. If it does, name it in {setting}. If not, set REFERENCE_COLUMN to -.</source>
  <translation>« {column} » indique peut-être où la base se déplace, et les lectures ne permettent pas de trancher. Si c’est le cas, nommez-la dans {setting}. Sinon, mettez - dans REFERENCE_COLUMN.</translation></message>
<message><source>“{column}” marks {rows}, and the marks were ignored. Head the column “Reject” to reject those readings, or “New base” if the base moves there.</source>
  <translation>« {column} » marque {rows}, et ces marques ont été ignorées. Intitulez la colonne « Rejet » pour rejeter ces lectures, ou « Nouvelle base » si la base s’y déplace.</translation></message>
<message><source>“{column}” was taken to mark where the base moves. If it does not, rename it.</source>
  <translation>La colonne « {column} » a été interprétée comme signalant les changements de base. Si ce n’est pas le cas, renommez-la.</translation></message>
<message><source>its values name the stations at which the readings start afresh</source>
  <translation>ses valeurs nomment les stations où les lectures repartent de zéro</translation></message>
<message><source>“{column}” marks some rows, but the readings do not jump there. If it says where the base moves, name it in {setting}. If not, set REFERENCE_COLUMN to -.</source>
  <translation>« {column} » marque certaines rangées, mais les lectures n’y sautent pas. Si elle indique où la base se déplace, nommez-la dans {setting}. Sinon, mettez - dans REFERENCE_COLUMN.</translation></message>
<message><source>The readings jump at {rows}, so “{text}” was taken to move the base to {name}.</source>
  <translation>Les lectures sautent ({rows}) : « {text} » a donc été pris pour un déplacement de la base en {name}.</translation></message>
<message><source>“{text}” near {rows} may say that the base moved. Write the base of each row in a column, or set REFERENCE_COLUMN to - if it never moved.</source>
  <translation>« {text} » (vers {rows}) dit peut-être que la base a été déplacée. Écrivez la base de chaque rangée dans une colonne, ou mettez - dans REFERENCE_COLUMN si elle n’a jamais bougé.</translation></message>
<message><source>its remarks move the base</source>
  <translation>ses remarques déplacent la base</translation></message>
<message><source>Left out {rows} as totals.</source>
  <translation>Totaux écartés : {rows}.</translation></message>
<message><source>Left out {rows} as checks of the electrodes, such as “{name}”. To correct with them, put them in a table for “Correct drift”.</source>
  <translation>Contrôles des électrodes écartés, comme « {name} » : {rows}. Pour corriger avec eux, mettez-les dans une table pour « Corriger la dérive ».</translation></message>
<message><source>The sheet “{name}” holds the same stations as another. Say which one to read with SHEET.</source>
  <translation>La feuille « {name} » contient les mêmes stations qu’une autre. Indiquez laquelle lire avec SHEET.</translation></message>
<message><source>it holds only + and −</source>
  <translation>elle ne contient que + et −</translation></message>
<message><source>The polarity “{text}” is not understood. Write + or − in {rows}.</source>
  <translation>La polarité « {text} » n’est pas reconnue. Écrivez + ou − ({rows}).</translation></message>
<message><source>“{book}” is another version of “{other}”: its readings are the same, but for {rows}. Give only the version that is right.</source>
  <translation>« {book} » est une autre version de « {other} » : ses lectures sont les mêmes, sauf {rows}. Ne donnez que la bonne version.</translation></message>
<message><source>“{book}” holds the same readings as “{other}” ({count}). They were read once.</source>
  <translation>« {book} » contient les mêmes lectures que « {other} » ({count}). Elles n’ont été lues qu’une fois.</translation></message>
<message><source>These field books have lines side by side, whose stations were kept apart: {books}. If they are one line walked twice, give a JOIN_TOLERANCE above that distance.</source>
  <translation>Ces carnets ont des lignes côte à côte, dont les stations sont restées distinctes : {books}. S’il s’agit d’une même ligne parcourue deux fois, donnez une JOIN_TOLERANCE supérieure à cette distance.</translation></message>
<message><source>In “{book}”, these names stand elsewhere than in an earlier field book, and were taken as other stations: {names}. If they are the same, correct their coordinates or raise JOIN_TOLERANCE.</source>
  <translation>Dans « {book} », ces noms sont ailleurs que dans un carnet précédent, et ont été pris pour d’autres stations : {names}. Si ce sont les mêmes, corrigez leurs coordonnées ou augmentez JOIN_TOLERANCE.</translation></message>
<message><source>Pairs of stations that were joined across field books ({count}), with positions at most {gap:.2g} m apart: {stations}.</source>
  <translation>Paires de stations fusionnées entre carnets de terrain ({count}), dont les positions sont distantes d’au plus {gap:.2g} m : {stations}.</translation></message>
<message><source>The field books have no station in common. “Tie crossing lines” joins lines that cross.</source>
  <translation>Les carnets n’ont aucune station commune. « Raccorder les lignes qui se croisent » relie les lignes sécantes.</translation></message>
<message><source>Names that recur at other places were kept apart, and renamed like “{name}”, in {books}.</source>
  <translation>Les noms qui reviennent à d’autres endroits sont restés distincts, et ont été renommés comme « {name} », dans {books}.</translation></message>
<message><source>The field book has no coordinates, so its stations were placed by their names in the other field books. That is wrong if it numbers its stations afresh.</source>
  <translation>Le carnet n’a pas de coordonnées : ses stations ont donc été placées d’après leurs noms dans les autres carnets. C’est faux s’il recommence la numérotation des stations.</translation></message>
<message><source>{books}: the positions lie {distance:.0f} km from those of “{other}”, so the field books seem to be in different CRSs, such as two UTM zones. Write them all in one CRS, or in longitude and latitude, or import them separately.</source>
  <translation>{books} : les positions sont à {distance:.0f} km de celles de « {other} », et les carnets semblent donc être dans des SCR différents, par exemple deux fuseaux UTM. Écrivez-les tous dans un même SCR, ou en longitude et latitude, ou importez-les séparément.</translation></message>
<message><source>the loops close only with this array</source>
  <translation>les boucles ne ferment qu’avec ce dispositif</translation></message>
<message><source>a station is repeated with a reading of 0</source>
  <translation>une station est répétée avec une lecture de 0</translation></message>
<message><source>each row names both stations, although the signs alternate</source>
  <translation>chaque rangée nomme les deux stations, bien que les signes alternent</translation></message>
<message><source>the signs of the readings alternate</source>
  <translation>les signes des lectures alternent</translation></message>
<message><source>stated in the title</source>
  <translation>indiqué dans le titre</translation></message>
<message><source>the title says leapfrog, but the signs do not alternate</source>
  <translation>le titre dit saute-mouton, mais les signes n’alternent pas</translation></message>
<message><source>shown by the columns</source>
  <translation>d’après les colonnes</translation></message>
<message><source>Each reading is a step, but nothing tells whether the electrodes leapfrogged and so reversed every other sign. Choose the electrode array with LAYOUT.</source>
  <translation>Chaque lecture est un pas, mais rien n’indique si les électrodes ont avancé en saute-mouton, inversant un signe sur deux. Choisissez le dispositif d’électrodes avec LAYOUT.</translation></message>
<message><source>each line has one station without a reading</source>
  <translation>chaque ligne a une station sans lecture</translation></message>
<message><source>neighbouring stations have similar potentials only with this array</source>
  <translation>les stations voisines n’ont des potentiels proches qu’avec ce dispositif</translation></message>
<message><source>the heading calls the readings differences</source>
  <translation>l’en-tête désigne les lectures comme des différences</translation></message>
<message><source>Nothing in the field book tells whether each reading is a step from the station before or a potential against a fixed base. Choose the electrode array with LAYOUT.</source>
  <translation>Rien dans le carnet n’indique si chaque lecture est une différence avec la station précédente ou un potentiel par rapport à une base fixe. Choisissez le dispositif d’électrodes avec LAYOUT.</translation></message>
<message><source>The readings have no times. Choose their column with TIME_FIELD.</source>
  <translation>Les lectures n’ont pas d’heures. Choisissez leur colonne avec TIME_FIELD.</translation></message>
<message><source>The log has dates but no times of day. Head their column “Time”.</source>
  <translation>L’enregistrement a des dates mais pas d’heures. Intitulez leur colonne « Heure ».</translation></message>
<message><source>The times of {log} are elapsed from an unknown start, and the readings have dates. Add a row such as “Start: 2024-05-14 07:00” above its headings.</source>
  <translation>Dans {log}, le temps est compté depuis un début inconnu, alors que les lectures sont datées. Ajoutez une rangée telle que « Début : 2024-05-14 07:00 » au-dessus des en-têtes.</translation></message>
<message><source>The readings have no date and begin just after 00:00, which was taken as midnight in {log}. If their times are elapsed, add a row such as “Start: 2024-05-14 07:00” above the headings of the field book, and import it again.</source>
  <translation>Les lectures n’ont pas de date et commencent juste après 00:00, ce qui a été pris pour minuit dans {log}. S’il s’agit de temps écoulés, ajoutez une rangée telle que « Début : 2024-05-14 07:00 » au-dessus des en-têtes du carnet, puis importez-le de nouveau.</translation></message>
<message><source>The times of {log} are elapsed, and those of the readings were taken to count from the same start. If they do not, add a row such as “Start: 2024-05-14 07:00” above the headings of each file whose times are elapsed.</source>
  <translation>Dans {log}, les temps sont des temps écoulés, et ceux des lectures ont été comptés depuis le même début. Si ce n’est pas le cas, ajoutez une rangée telle que « Début : 2024-05-14 07:00 » au-dessus des en-têtes de chaque fichier en temps écoulé.</translation></message>
<message><source>The readings are dated {imported}, which was taken as {taken} to match {log}: a two-digit year seems to have been read as the day. To correct the time column too, import the field book again with DATE_ORDER.</source>
  <translation>Les lectures sont datées du {imported}, date prise pour le {taken} afin de concorder avec {log} : une année à deux chiffres semble avoir été lue comme le jour. Pour corriger aussi la colonne de l’heure, importez de nouveau le carnet avec DATE_ORDER.</translation></message>
<message><source>Of the readings and {log}, only one gives a time zone (UTC{zone}). The times of the other were taken as UTC{taken}. To be sure, give its zone in the heading of its time column, as in “Time (UTC+12)”.</source>
  <translation>Entre les lectures et {log}, une seule table indique un fuseau horaire (UTC{zone}). Les heures de l’autre ont été prises en UTC{taken}. Pour lever le doute, indiquez son fuseau dans l’en-tête de sa colonne de l’heure, par exemple « Heure (UTC+12) ».</translation></message>
<message><source>There is nothing to correct with. Give CHECKS, BASE_LOG or DETREND.</source>
  <translation>Rien ne permet de corriger. Indiquez CHECKS, BASE_LOG ou DETREND.</translation></message>
<message><source>the checks</source>
  <translation>les contrôles</translation></message>
<message><source>the base log</source>
  <translation>l’enregistrement de la base</translation></message>
<message><source>These lines have too few readings to tell a drift from the signal, and no trend was removed from them: {names}. Use checks for them.</source>
  <translation>Ces lignes ont trop peu de lectures pour distinguer une dérive du signal, et aucune tendance n’en a été retirée : {names}. Utilisez des contrôles pour elles.</translation></message>
<message><source>Removing each line's mean or trend also removes any real gradient along it.</source>
  <translation>Retirer la moyenne ou la tendance de chaque ligne retire aussi tout gradient réel le long de celle-ci.</translation></message>
<message><source>No reading shares a day and electrodes with {log}. Check the dates, and whether the day or the month comes first (DATE_ORDER).</source>
  <translation>Aucune lecture n’a le même jour et les mêmes électrodes que {log}. Vérifiez les dates, et si c’est le jour ou le mois qui vient en premier (DATE_ORDER).</translation></message>
<message><source>Some readings ({count}) lie outside {log} of their day and electrodes, so they were corrected with the nearest value: {readings}.</source>
  <translation>Certaines lectures ({count}) sont hors de la période couverte par {log} pour leur jour et leurs électrodes ; elles ont été corrigées avec la valeur la plus proche : {readings}.</translation></message>
<message><source>Some readings ({count}) have no time, or lie outside the days of {log}, and did not get that correction: {readings}.</source>
  <translation>Certaines lectures ({count}) n’ont pas d’heure, ou sont hors des jours couverts par {log}, et n’ont pas reçu cette correction : {readings}.</translation></message>
<message><source>The clock goes back around noon, which was taken as a new day. If those times are in the afternoon, write them as 13:00 or 1:00 PM.</source>
  <translation>L’heure recule vers midi, ce qui a été interprété comme un nouveau jour. Si ce sont des heures de l’après-midi, écrivez-les sous la forme 13:00 ou 1:00 PM.</translation></message>
<message><source>The times have no dates, so the field books were matched to the days of the log in this order: {books}. If that is wrong, add dates.</source>
  <translation>Les heures n’ont pas de date : les carnets ont donc été associés aux jours de l’enregistrement dans cet ordre : {books}. Si c’est faux, ajoutez des dates.</translation></message>
<message><source>These field books were read at the same time, and so with different electrodes, but were corrected with the same checks: {books}. Add a column headed Book to the checks, with the file name of the field book to which each check belongs.</source>
  <translation>Ces carnets de terrain ont été relevés en même temps, donc avec des électrodes différentes, mais ont été corrigés avec les mêmes contrôles : {books}. Ajoutez aux contrôles une colonne intitulée Carnet, avec le nom du fichier du carnet auquel appartient chaque contrôle.</translation></message>
<message><source>In {log}, the times have no dates and go back by whole hours ({steps}). To match the days of the readings, this was taken as a clock that was set back. If a new day starts there, add dates.</source>
  <translation>Dans {log}, les heures n’ont pas de date et reculent d’un nombre entier d’heures ({steps}). Pour concorder avec les jours des lectures, cela a été pris pour une horloge que l’on a retardée. Si un nouveau jour commence là, ajoutez des dates.</translation></message>
<message><source>Some times have no date, and the number of days seems to be {readings} in the readings but {days} in {log}.</source>
  <translation>Certaines heures n’ont pas de date, et le nombre de jours semble être de {readings} dans les lectures, mais de {days} dans {log}.</translation></message>
<message><source>In {table}, the clock goes back ({steps}), which was taken as a new day.</source>
  <translation>Dans {table}, l’horloge recule ({steps}), ce qui a été pris pour un nouveau jour.</translation></message>
<message><source>the readings</source>
  <translation>les lectures</translation></message>
<message><source>Add dates to both tables, or a line column to the log. If a clock was set back, correct the times that were on the wrong clock.</source>
  <translation>Ajoutez des dates aux deux tables, ou une colonne de ligne à l’enregistrement. Si une horloge a été retardée, corrigez les heures relevées sur l’horloge déréglée.</translation></message>
<message><source>The times of {log} go back to {times}, and cover a period twice with different values. A clock may have been set back.</source>
  <translation>Dans {log}, les heures reviennent à {times} et couvrent deux fois une période avec des valeurs différentes. Une horloge a peut-être été retardée.</translation></message>
<message><source>The later record was used for that period. Correct the times that were on the wrong clock.</source>
  <translation>Le second enregistrement a été utilisé pour cette période. Corrigez les heures relevées sur l’horloge déréglée.</translation></message>
<message><source>The entries were sorted by time. Correct any wrong times, or add a Crew column if the entries are those of several crews.</source>
  <translation>Les entrées ont été triées par heure. Corrigez les heures erronées, ou ajoutez une colonne Équipe si elles proviennent de plusieurs équipes.</translation></message>
<message><source>No row of “{name}” has both a time and a value. Fill them in.</source>
  <translation>Aucune ligne du tableau « {name} » n’a à la fois une heure et une valeur. Complétez-les.</translation></message>
<message><source>The elevations of these stations are no-data codes, or lie far above or below those of their neighbours, as when a GPS loses its fix and writes 0: {stations}. They were imported unchanged. Correct or clear them, and import again.</source>
  <translation>Les altitudes de ces stations sont des codes d’absence de données, ou sont très au-dessus ou au-dessous de celles de leurs voisines, comme lorsqu’un GPS perd le signal et écrit 0 : {stations}. Elles ont été importées telles quelles. Corrigez-les ou effacez-les, puis importez de nouveau.</translation></message>
<message><source>automatic</source>
  <translation>automatique</translation></message>
<message><source>gradient</source>
  <translation>gradient</translation></message>
<message><source>fixed base</source>
  <translation>base fixe</translation></message>
<message><source>leapfrog</source>
  <translation>saute-mouton</translation></message>
<message><source>towed dipole</source>
  <translation>dipôle tracté</translation></message>
<message><source>Skipped the readings in {rows}: they start a line, so they have no rear station. Add a row above each for the station where the line began.</source>
  <translation>Lectures ignorées ({rows}) : elles commencent une ligne et n’ont donc pas de station arrière. Insérez au-dessus de chacune la station de départ de la ligne.</translation></message>
<message><source>The field book does not place its first base, so the readings are taken relative to the first station, {name}. To keep them as read, add a first row for the base with a reading of 0.</source>
  <translation>Le carnet ne situe pas sa première base : les lectures sont donc rapportées à la première station, {name}. Pour les garder telles quelles, ajoutez la base en tête du tableau avec une lecture de 0.</translation></message>
<message><source>These lines start with no base of their own, and keep the one before them: {names}. If that is wrong, start each with its base and a reading of 0.</source>
  <translation>Ces lignes commencent sans base propre et gardent la précédente : {names}. Si c’est une erreur, commencez chacune par sa base et une lecture de 0.</translation></message>
<message><source>A station is repeated with a reading near 0 in {rows}, and was taken as a second reading. If the base moved there, write exactly 0.</source>
  <translation>Une station est répétée avec une lecture proche de 0 ({rows}), ce qui a été interprété comme une seconde lecture. Si la base y a été déplacée, écrivez exactement 0.</translation></message>
<message><source>{line} (a mean reading of {mean:.3g} mV adds up to {total:.0f} mV)</source>
  <translation>{line} (une lecture moyenne de {mean:.3g} mV donne un cumul de {total:.0f} mV)</translation></message>
<message><source>An electrode offset could explain the trend along these lines, because their mean reading alone adds up to most of it: {lines}. Do not interpret the trend before “Correct drift” has removed the offset.</source>
  <translation>Un décalage d’électrodes pourrait expliquer la tendance le long de ces lignes, car le cumul de leur lecture moyenne en représente à lui seul l’essentiel : {lines}. N’interprétez pas la tendance avant que « Corriger la dérive » ait retiré le décalage.</translation></message>
<message><source>The same station names stand at different places on different lines, so they were renamed like “{name}”. Use “Tie crossing lines” to join the lines.</source>
  <translation>Les mêmes noms de stations figurent à des endroits différents sur des lignes différentes ; elles ont donc été renommées sur le modèle « {name} ». Utilisez « Raccorder les lignes qui se croisent » pour relier les lignes.</translation></message>
<message><source>The field book has no coordinates. Name their columns with X_COLUMN and Y_COLUMN, give points in STATIONS, or use “Put readings along lines”.</source>
  <translation>Le carnet n’a pas de coordonnées. Désignez leurs colonnes avec X_COLUMN et Y_COLUMN, fournissez des points dans STATIONS, ou utilisez « Placer les lectures le long de lignes ».</translation></message>
<message><source>These stations have no position: {names} ({rows}). Give each a row with its coordinates, or a point in STATIONS.</source>
  <translation>Ces stations n’ont pas de position : {names} ({rows}). Donnez à chacune une ligne du tableau avec ses coordonnées, ou un point dans STATIONS.</translation></message>
<message><source>These names stand at places up to {apart:.3g} m apart, and each was taken as one station: {names}. If they are not, rename them.</source>
  <translation>Ces noms figurent à des endroits dont l’écart atteint {apart:.3g} m, et chacun a été pris pour une seule station : {names}. Si ce n’est pas le cas, renommez-les.</translation></message>
<message><source>One name stands at two distant places: {names} ({rows}). Correct the name or the coordinates.</source>
  <translation>Un même nom figure à deux endroits éloignés : {names} ({rows}). Corrigez le nom ou les coordonnées.</translation></message>
<message><source>The stations in {rows} have no position, and were spaced evenly between their neighbours.</source>
  <translation>Des stations ({rows}) n’ont pas de position et ont été réparties régulièrement entre leurs voisines.</translation></message>
<message><source>as given</source>
  <translation>comme indiqué</translation></message>
<message><source>each reading has a single position</source>
  <translation>chaque lecture a une seule position</translation></message>
<message><source>The readings of a towed dipole need the distance between its electrodes. Give it in DIPOLE_LENGTH, or choose another LAYOUT.</source>
  <translation>Les lectures d’un dipôle tracté demandent la distance entre ses électrodes. Indiquez-la dans DIPOLE_LENGTH, ou choisissez un autre LAYOUT.</translation></message>
<message><source>Electrode array: {layout} ({reason}).</source>
  <translation>Dispositif d’électrodes : {layout} ({reason}).</translation></message>
<message><source>If that is wrong, choose the LAYOUT.</source>
  <translation>Si c’est une erreur, choisissez le LAYOUT.</translation></message>
<message><source>The readings are gradients, and were multiplied by the lengths of their steps.</source>
  <translation>Les lectures sont des gradients, et ont été multipliées par la longueur de leur pas.</translation></message>
<message><source>The readings in {rows} span a far greater distance than the others. Check their coordinates, and whether a new line starts there.</source>
  <translation>Des lectures ({rows}) portent sur une distance bien plus longue que les autres. Vérifiez leurs coordonnées, et si une nouvelle ligne commence là.</translation></message>
<message><source>Skipped {rows}: there is no position.</source>
  <translation>Données ignorées ({rows}) : il n’y a pas de position.</translation></message>
<message><source>Skipped {rows} as rejected.</source>
  <translation>Ignoré pour cause de rejet : {rows}.</translation></message>
<message><source>LAYOUT holds for every field book. To set the electrode array of this one alone, write “gradient”, “leapfrog” or “fixed base” in a row above its headings.</source>
  <translation>LAYOUT vaut pour tous les carnets de terrain. Pour fixer le dispositif d’électrodes de celui-ci seul, écrivez « gradient », « saute-mouton » ou « base fixe » dans une rangée au-dessus de ses en-têtes.</translation></message>
<message><source>The field book itself reads as {layout}.</source>
  <translation>Le carnet lui-même se lit comme {layout}.</translation></message>
<message><source>The loops close far better if the field book is read as {layout}. Check the LAYOUT.</source>
  <translation>Les boucles ferment bien mieux si le carnet est lu ainsi : {layout}. Vérifiez LAYOUT.</translation></message>
<message><source>Skipped empty readings ({count}): {rows}.</source>
  <translation>Lectures vides ignorées ({count}) : {rows}.</translation></message>
<message><source>The field book holds no reading between two stations. Check its columns and the LAYOUT.</source>
  <translation>Le carnet ne contient aucune lecture entre deux stations. Vérifiez ses colonnes et le LAYOUT.</translation></message>
<message><source>Readings from a new base start in {rows}.</source>
  <translation>Début des lectures depuis une nouvelle base : {rows}.</translation></message>
<message><source>The field book rejects {rows}. Rejected readings are imported with exclude = 1.</source>
  <translation>Le carnet de terrain rejette {rows}. Les lectures rejetées sont importées avec exclude = 1.</translation></message>
<message><source>These names stand at one place, and are one station: {names}.</source>
  <translation>Ces noms sont au même endroit, et forment une seule station : {names}.</translation></message>
<message><source>No station of the field book ({book}) is among the points ({points}). Choose the column of names with NAME_FIELD for the points, or with STATION_COLUMN for the field book.</source>
  <translation>Aucune station du carnet ({book}) ne figure parmi les points ({points}). Choisissez la colonne des noms avec NAME_FIELD pour les points, ou avec STATION_COLUMN pour le carnet.</translation></message>
<message><source>Several points of STATIONS have the same name, and the first was used: {names}.</source>
  <translation>Plusieurs points de STATIONS portent le même nom, et le premier a été utilisé : {names}.</translation></message>
<message><source>The file declares {count} cells or points, and at most {limit} can be read. Export a smaller part of the model, or a coarser mesh.</source>
  <translation>Le fichier déclare {count} cellules ou points, et au plus {limit} peuvent être lus. Exportez une plus petite partie du modèle, ou un maillage plus grossier.</translation></message>
<message><source>it is a length that grows from row to row</source>
  <translation>c’est une longueur qui croît de rangée en rangée</translation></message>
<message><source>Both electrodes move in this file, so its readings are differences between stations and not SP values against a base. Read it with “Import a field book”.</source>
  <translation>Les deux électrodes se déplacent dans ce fichier : ses lectures sont donc des différences entre stations, et non des valeurs de PS par rapport à une base. Lisez-le avec « Importer un carnet de terrain ».</translation></message>
<message><source>The ground has an elevation of {value:.6g} m in places, which does not fit the terrain around them. The cells there were left out: {count} in all. Correct the topography in the file.</source>
  <translation>Le sol a par endroits une altitude de {value:.6g} m, incompatible avec le relief voisin. Les cellules de ces endroits ont été écartées : {count} au total. Corrigez la topographie dans le fichier.</translation></message>
<message><source>No cell has a possible elevation or depth. Check that column, and VERTICAL_UNIT.</source>
  <translation>Aucune cellule n’a une altitude ou une profondeur possible. Vérifiez cette colonne, ainsi que VERTICAL_UNIT.</translation></message>
<message><source>Elevations or depths far from the rest of the model, such as {value:.6g} m, were left out: {count} in all. Correct them in the file, unless that value is a code for no data.</source>
  <translation>Des altitudes ou des profondeurs éloignées du reste du modèle, comme {value:.6g} m, ont été écartées : {count} au total. Corrigez-les dans le fichier, sauf si cette valeur est un code d’absence de données.</translation></message>
<message><source>“{name}” is the same for all the cells under a station, so it is the ground. Say which column holds their depths with DEPTH_COLUMN.</source>
  <translation>« {name} » a la même valeur pour toutes les cellules sous une station : c’est donc le sol. Indiquez la colonne de leurs profondeurs avec DEPTH_COLUMN.</translation></message>
<message><source>The depths have both signs, so they are not measured from the ground. They were estimated from the elevations instead.</source>
  <translation>Les profondeurs ont les deux signes ; elles ne sont donc pas mesurées depuis le sol. Elles ont été estimées à partir des altitudes.</translation></message>
<message><source>“{name}” was taken as the elevation of the cells. If it is that of the ground, name it in GROUND_COLUMN.</source>
  <translation>« {name} » a été pris pour l’altitude des cellules. S’il s’agit de celle du sol, indiquez-le dans GROUND_COLUMN.</translation></message>
<message><source>Each cell lies at the elevation of the ground less its depth.</source>
  <translation>Chaque cellule se trouve à l’altitude du sol moins sa profondeur.</translation></message>
<message><source>The values run from {low:.3g} to {high:.3g}. Resistivities cannot be negative, so these may be logarithms. Say what they are with QUANTITY.</source>
  <translation>Les valeurs vont de {low:.3g} à {high:.3g}. Une résistivité ne peut pas être négative ; ce sont donc peut-être des logarithmes. Précisez leur nature avec QUANTITY.</translation></message>
<message><source>The values run only from {low:.3g} to {high:.3g}, and were read as Ω·m. They may be logarithms or conductivities. Say what they are with QUANTITY.</source>
  <translation>Les valeurs ne vont que de {low:.3g} à {high:.3g}, et ont été lues en Ω·m. Ce sont peut-être des logarithmes ou des conductivités. Précisez leur nature avec QUANTITY.</translation></message>
<message><source>Cells with an impossible resistivity, such as {value:.3g}, were left out: {count} in all. Correct them in the file, unless that value is a code for no data.</source>
  <translation>Des cellules de résistivité impossible, comme {value:.3g}, ont été écartées : {count} au total. Corrigez-les dans le fichier, sauf si cette valeur est un code d’absence de données.</translation></message>
<message><source>A resistivity of {value:.3g} Ω·m lies far from all the others, whose median is {median:.3g} Ω·m. It was kept. If it is a mistake, correct it in the file.</source>
  <translation>Une résistivité de {value:.3g} Ω·m est très éloignée de toutes les autres, dont la médiane est de {median:.3g} Ω·m. Elle a été conservée. Si c’est une erreur, corrigez-la dans le fichier.</translation></message>
<message><source>“{name}” is a result of CRTomo that holds no resistivities. Choose the .mag file of the last iteration, such as rho04.mag.</source>
  <translation>« {name} » est un résultat de CRTomo qui ne contient pas de résistivités. Choisissez le fichier .mag de la dernière itération, par exemple rho04.mag.</translation></message>
<message><source>“{name}” should have {count} rows of x, z and log10 of the resistivity, as its first line says. It has {rows} rows of {columns} columns. Copy it again, or name its columns and set QUANTITY.</source>
  <translation>D’après sa première ligne, « {name} » devrait avoir {count} lignes de x, z et log10 de la résistivité. Il a {rows} lignes de {columns} colonnes. Copiez-le de nouveau, ou nommez ses colonnes et réglez QUANTITY.</translation></message>
<message><source>CRTomo: read {count} cells: x, z, log10 of the resistivity.</source>
  <translation>CRTomo : {count} cellules lues : x, z, log10 de la résistivité.</translation></message>
<message><source>The file has the form of a CRTomo model, so its values were read as log10 of the resistivity. If they are something else, set QUANTITY.</source>
  <translation>Le fichier a la forme d’un modèle de CRTomo ; ses valeurs ont donc été lues comme le log10 de la résistivité. S’il s’agit d’autre chose, réglez QUANTITY.</translation></message>
<message><source>The grid is damaged or has no axes. Export it again as a GeoTIFF.</source>
  <translation>La grille est endommagée ou n’a pas d’axes. Exportez-la de nouveau en GeoTIFF.</translation></message>
<message><source>The grid has over {limit} cells. Resample it.</source>
  <translation>La grille compte plus de {limit} cellules. Rééchantillonnez-la.</translation></message>
<message><source>The grid is blank throughout. Choose another file.</source>
  <translation>La grille est entièrement vide. Choisissez un autre fichier.</translation></message>
<message><source>Read {count} cells of band {band} of a grid.</source>
  <translation>{count} cellules lues dans la bande {band} d’une grille.</translation></message>
<message><source>The file does not say whether it gives depths or elevations. VERTICAL sets it.</source>
  <translation>Le fichier ne précise pas s’il donne des profondeurs ou des altitudes. VERTICAL permet de l’indiquer.</translation></message>
<message><source>The vertical coordinate was taken as elevation, positive up.</source>
  <translation>La coordonnée verticale a été interprétée comme une altitude, positive vers le haut.</translation></message>
<message><source>The depths have both signs. If they are elevations, set VERTICAL.</source>
  <translation>Les profondeurs sont des deux signes. Si ce sont des altitudes, réglez VERTICAL.</translation></message>
<message><source>The vertical coordinate was taken as depth, negative down.</source>
  <translation>La coordonnée verticale a été interprétée comme une profondeur, négative vers le bas.</translation></message>
<message><source>The vertical coordinate was taken as depth, positive down.</source>
  <translation>La coordonnée verticale a été interprétée comme une profondeur, positive vers le bas.</translation></message>
<message><source>“{name}” is kept in the column sensitiv, on the file's own scale.</source>
  <translation>« {name} » est conservé dans la colonne sensitiv, à l’échelle propre du fichier.</translation></message>
<message><source>The sensitivities were left out. {cause}</source>
  <translation>Les sensibilités ont été laissées de côté. {cause}</translation></message>
<message><source>No cell has a position and a possible resistivity. If the values are logarithms or conductivities, set QUANTITY.</source>
  <translation>Aucune cellule n’a à la fois une position et une résistivité possible. Si les valeurs sont des logarithmes ou des conductivités, réglez QUANTITY.</translation></message>
<message><source>Skipped {count} of {total} cells with no position or no resistivity above zero.</source>
  <translation>{count} cellules sur {total} ont été ignorées, faute de position ou de résistivité supérieure à zéro.</translation></message>
<message><source>The file holds a map. A section needs distance against elevation.</source>
  <translation>Le fichier contient une carte. Une coupe demande des axes de distance et d’altitude.</translation></message>
<message><source>Depths were estimated from the highest cells.</source>
  <translation>Les profondeurs ont été estimées à partir des cellules les plus hautes.</translation></message>
<message><source>If the file gives map coordinates, name them in X_COLUMN and Y_COLUMN.</source>
  <translation>Si le fichier donne des coordonnées cartographiques, nommez-les dans X_COLUMN et Y_COLUMN.</translation></message>
<message><source>The map coordinates were not used. {cause}</source>
  <translation>Les coordonnées cartographiques n’ont pas été utilisées. {cause}</translation></message>
<message><source>RES2DINV fixes its own columns, so these settings were not used: {names}.</source>
  <translation>RES2DINV fixe ses propres colonnes ; ces paramètres n’ont donc pas été utilisés : {names}.</translation></message>
<message><source>RES2DINV: read the {count} blocks under row {row}.</source>
  <translation>RES2DINV : {count} blocs lus sous la ligne {row} du fichier.</translation></message>
<message><source>“{name}” is a RES2DINV result file, but its last model is incomplete or has an unknown format. Open it in RES2DINV, and export the model in XYZ format.</source>
  <translation>« {name} » est un fichier de résultats de RES2DINV, mais son dernier modèle est incomplet ou d’un format inconnu. Ouvrez-le dans RES2DINV, et exportez le modèle au format XYZ.</translation></message>
<message><source>RES2DINV: read the {count} blocks of iteration {iteration}, the last in the file.</source>
  <translation>RES2DINV : lecture des {count} blocs de l’itération {iteration}, la dernière du fichier.</translation></message>
<message><source>The topography in “{name}” was not read, so the blocks have no elevations, and their distances may follow the ground. To have both, export the model from RES2DINV in XYZ format.</source>
  <translation>La topographie de « {name} » n’a pas été lue ; les blocs n’ont donc pas d’altitude, et leurs distances suivent peut-être le sol. Pour avoir les deux, exportez le modèle depuis RES2DINV au format XYZ.</translation></message>
<message><source>The model does not lie under one line. If it is a 3-D model, use “Import a resistivity volume” (importvolume). Otherwise list its soundings in their order along the route, or draw the route and give it as LINE.</source>
  <translation>Le modèle ne se trouve pas sous une seule ligne. S’il est en 3D, utilisez « Importer un volume de résistivité » (importvolume). Sinon, listez ses sondages dans leur ordre le long du tracé, ou dessinez le tracé et donnez-le dans LINE.</translation></message>
<message><source>The soundings run to and fro along parallel lines, and were read as one route. If they are a 3-D survey, use “Import a resistivity volume” (importvolume).</source>
  <translation>Les sondages vont et viennent le long de lignes parallèles, et ont été lus comme un seul tracé. S’il s’agit d’un levé 3D, utilisez « Importer un volume de résistivité » (importvolume).</translation></message>
<message><source>The section leaps {length:.4g} m sideways. If the file holds several lines, import each from a file of its own.</source>
  <translation>La coupe fait un saut latéral de {length:.4g} m. Si le fichier contient plusieurs lignes, importez chacune depuis son propre fichier.</translation></message>
<message><source>The coordinates zigzag, which makes the line {share:.0%} longer. If that is GPS scatter, add a column of distances or give LINE.</source>
  <translation>Les coordonnées zigzaguent, ce qui allonge la ligne de {share:.0%}. S’il s’agit de la dispersion du GPS, ajoutez une colonne de distances ou indiquez LINE.</translation></message>
<message><source>“{name}” holds several sections: {names}. Choose one with SHEET, or save it alone.</source>
  <translation>« {name} » contient plusieurs coupes : {names}. Choisissez-en une avec SHEET, ou enregistrez-la seule.</translation></message>
<message><source>Read {count} rectangular blocks: x1, x2, z1, z2, resistivity.</source>
  <translation>{count} blocs rectangulaires lus : x1, x2, z1, z2, résistivité.</translation></message>
<message><source>“{name}” holds sensitivities. Choose the model's resistivities.</source>
  <translation>« {name} » contient des sensibilités. Choisissez les résistivités du modèle.</translation></message>
<message><source>R2: read {count} cells: x, elevation, resistivity.</source>
  <translation>R2 : {count} cellules lues : x, altitude, résistivité.</translation></message>
<message><source>Read {count} rows as distance, vertical and resistivity.</source>
  <translation>{count} lignes lues comme distance, coordonnée verticale et résistivité.</translation></message>
<message><source>The table has {count} columns of numbers and no headings. Say which is which with DISTANCE_COLUMN (or X_COLUMN and Y_COLUMN), ELEVATION_COLUMN or DEPTH_COLUMN, and RESISTIVITY_COLUMN.</source>
  <translation>Le tableau a {count} colonnes de nombres et aucun en-tête. Précisez le rôle de chacune avec DISTANCE_COLUMN (ou X_COLUMN et Y_COLUMN), ELEVATION_COLUMN ou DEPTH_COLUMN, et RESISTIVITY_COLUMN.</translation></message>
<message><source>“{name}” has other cells than the model.</source>
  <translation>« {name} » n’a pas les mêmes cellules que le modèle.</translation></message>
<message><source>The VTK file is cut short or damaged, or is not a 2-D section. Export it again.</source>
  <translation>Le fichier VTK est tronqué ou endommagé, ou n’est pas une coupe 2D. Exportez-le de nouveau.</translation></message>
<message><source>VTK: read {count} values of the array “{name}”.</source>
  <translation>VTK : {count} valeurs lues dans le tableau « {name} ».</translation></message>
<message><source>The mesh's vertical axis was taken to point down. VERTICAL sets this.</source>
  <translation>L’axe vertical du maillage a été supposé orienté vers le bas. VERTICAL permet de le régler.</translation></message>
<message><source>The whole mesh is blanked in the VTK file. Export the part that holds the model.</source>
  <translation>Tout le maillage est masqué dans le fichier VTK. Exportez la partie qui contient le modèle.</translation></message>
<message><source>Left out {count} blanked cells or points.</source>
  <translation>{count} cellules ou points masqués ont été écartés.</translation></message>
<message><source>No array of resistivities was recognised among: {names}. Name it in RESISTIVITY_COLUMN.</source>
  <translation>Aucun tableau de résistivités n’a été reconnu parmi : {names}. Indiquez son nom dans RESISTIVITY_COLUMN.</translation></message>
<message><source>{setting} is “{text}”, which the file does not hold. Give one of: {names}.</source>
  <translation>{setting} vaut « {text} », que le fichier ne contient pas. Choisissez parmi : {names}.</translation></message>
<message><source>“{name}” was read as logarithms to base {base:.4g}.</source>
  <translation>« {name} » a été lu comme des logarithmes en base {base:.4g}.</translation></message>
<message><source>The conductivities of “{name}” were converted to Ω·m.</source>
  <translation>Les conductivités de « {name} » ont été converties en Ω·m.</translation></message>
<message><source>The values of “{name}” are too large to be logarithms, and were read as they stand. If that is wrong, set QUANTITY.</source>
  <translation>Les valeurs de « {name} » sont trop grandes pour être des logarithmes, et ont été lues telles quelles. Si c’est une erreur, réglez QUANTITY.</translation></message>
<message><source>“{name}” does not say which logarithm it holds. Put “log10” or “ln” in that name.</source>
  <translation>« {name} » ne dit pas de quel logarithme il s’agit. Mettez « log10 » ou « ln » dans ce nom.</translation></message>
<message><source>Base {base:.4g} suits the values, and was used.</source>
  <translation>La base {base:.4g} convient aux valeurs et a été utilisée.</translation></message>
<message><source>The conductivity “{name}” has no known unit. Put S/m, mS/m, dS/m, mS/cm or µS/cm in that name.</source>
  <translation>La conductivité « {name} » n’a pas d’unité connue. Mettez S/m, mS/m, dS/m, mS/cm ou µS/cm dans ce nom.</translation></message>
<message><source>S/m suits the values, and was used.</source>
  <translation>L’unité S/m convient aux valeurs et a été utilisée.</translation></message>
<message><source>No cell has a position and a resistivity of rock. Check QUANTITY, and the file.</source>
  <translation>Aucune cellule n’a une position et une résistivité de roche. Vérifiez QUANTITY et le fichier.</translation></message>
<message><source>Left out {count} cells of air.</source>
  <translation>{count} cellules d’air ont été écartées.</translation></message>
<message><source>The cells lie under one line. Use “Import a resistivity section” (importsection).</source>
  <translation>Les cellules sont sous une seule ligne. Utilisez « Importer une coupe de résistivité » (importsection).</translation></message>
<message><source>The median resistivity is {middle:.3g} Ω·m, and 98% of the cells lie between {low:.3g} and {high:.3g} Ω·m.</source>
  <translation>La résistivité médiane est de {middle:.3g} Ω·m, et 98 % des cellules sont entre {low:.3g} et {high:.3g} Ω·m.</translation></message>
<message><source>The cells of {value:.3g} Ω·m at the top were taken as air.</source>
  <translation>Les cellules de {value:.3g} Ω·m du sommet ont été prises pour de l’air.</translation></message>
<message><source>“{name}” has one column. If it is a UBC model, give its MESH.</source>
  <translation>« {name} » a une seule colonne. Si c’est un modèle UBC, donnez son maillage dans MESH.</translation></message>
<message><source>The table has {count} columns and no headings. Say which is which with X_COLUMN, Y_COLUMN, ELEVATION_COLUMN or DEPTH_COLUMN, and RESISTIVITY_COLUMN.</source>
  <translation>La table a {count} colonnes et aucun en-tête. Indiquez leur rôle avec X_COLUMN, Y_COLUMN, ELEVATION_COLUMN ou DEPTH_COLUMN, et RESISTIVITY_COLUMN.</translation></message>
<message><source>Name the other coordinate in Y_COLUMN.</source>
  <translation>Nommez l’autre coordonnée dans Y_COLUMN.</translation></message>
<message><source>“{name}” is a UBC mesh. Give it as MESH, and its model as INPUT.</source>
  <translation>« {name} » est un maillage UBC. Donnez-le dans MESH, et son modèle dans INPUT.</translation></message>
<message><source>“{name}” is cut short, or is not a 3-D UBC mesh: three counts of cells, the top south-west corner, and the widths. Choose another MESH.</source>
  <translation>« {name} » est tronqué, ou n’est pas un maillage UBC 3D : trois nombres de cellules, le coin supérieur sud-ouest, puis les largeurs. Choisissez-en un autre dans MESH.</translation></message>
<message><source>“{name}” holds more than numbers, so it is not a UBC model. If it is a table, clear MESH.</source>
  <translation>« {name} » contient autre chose que des nombres, et n’est donc pas un modèle UBC. S’il s’agit d’une table, videz MESH.</translation></message>
<message><source>“{name}” has {count} values, and the mesh has {cells} cells. Choose the MESH that this model was made on.</source>
  <translation>« {name} » a {count} valeurs, et le maillage {cells} cellules. Choisissez dans MESH celui sur lequel ce modèle a été fait.</translation></message>
<message><source>UBC: read {count} cells.</source>
  <translation>UBC : {count} cellules lues.</translation></message>
<message><source>By their size, the values are resistivities in Ω·m. QUANTITY sets this.</source>
  <translation>D’après leur grandeur, les valeurs sont des résistivités en Ω·m. QUANTITY permet de le fixer.</translation></message>
<message><source>By their size, the values are conductivities in S/m. QUANTITY sets this.</source>
  <translation>D’après leur grandeur, les valeurs sont des conductivités en S/m. QUANTITY permet de le fixer.</translation></message>
<message><source>The model holds no values. Export it again.</source>
  <translation>Le modèle ne contient aucune valeur. Exportez-le de nouveau.</translation></message>
<message><source>The values run from {low:.3g} to {high:.3g}, and may be resistivities, conductivities or logarithms. Say which with QUANTITY.</source>
  <translation>Les valeurs vont de {low:.3g} à {high:.3g}, et peuvent être des résistivités, des conductivités ou des logarithmes. Précisez-le avec QUANTITY.</translation></message>
<message><source>The VTK file is cut short or damaged, or holds no 3-D mesh. Export it again.</source>
  <translation>Le fichier VTK est tronqué ou endommagé, ou ne contient pas de maillage 3D. Exportez-le de nouveau.</translation></message>
<message><source>The mesh is flat. Use “Import a resistivity section” (importsection).</source>
  <translation>Le maillage est plan. Utilisez « Importer une coupe de résistivité » (importsection).</translation></message>
<message><source>The mesh has negative depths, so they cannot be measured from the ground. They were taken as depths below sea level, positive down. If z is an elevation, set VERTICAL.</source>
  <translation>Le maillage a des profondeurs négatives ; elles ne peuvent donc pas être mesurées depuis le sol. Elles ont été prises pour des profondeurs sous le niveau de la mer, positives vers le bas. Si z est une altitude, réglez VERTICAL.</translation></message>
<message><source>Select one visit before you make a map.</source>
  <translation>Sélectionnez une seule campagne avant de faire une carte.</translation></message>
<message><source>“{name}” has no headings, and too few columns of numbers for x, y and the SP. For a table of distances and SP, use “Import a profile”.</source>
  <translation>« {name} » n’a pas d’en-têtes, et a trop peu de colonnes de nombres pour x, y et le PS. Pour un tableau de distances et de PS, utilisez « Importer un profil ».</translation></message>
<message><source>“{name}” has no headings, and its last column looks like a coordinate, not like mV. Add headings, or number the columns in X_COLUMN, Y_COLUMN and VALUE_COLUMN.</source>
  <translation>« {name} » n’a pas d’en-têtes, et sa dernière colonne ressemble à une coordonnée, non à des mV. Ajoutez des en-têtes, ou numérotez les colonnes dans X_COLUMN, Y_COLUMN et VALUE_COLUMN.</translation></message>
<message><source>by its position in the row</source>
  <translation>d’après sa position dans la rangée</translation></message>
<message><source>“{column}” seems to hold raw readings, from one station to the next or from a base that moves. Read those with “Import a field book”. If they are finished SP values, name the column in VALUE_COLUMN.</source>
  <translation>« {column} » semble contenir des lectures brutes, d’une station à la suivante ou depuis une base qui se déplace. Lisez-les avec « Importer un carnet de terrain ». S’il s’agit de valeurs finales de PS, désignez la colonne dans VALUE_COLUMN.</translation></message>
<message><source>The VTK file is compressed with “{name}”, which cannot be read. Save it again with ZLib compression, or with none.</source>
  <translation>Le fichier VTK est compressé avec « {name} », qui ne peut pas être lu. Enregistrez-le de nouveau avec la compression ZLib, ou sans compression.</translation></message>
<message><source>The VTK file is made of several pieces or blocks. Join them with Merge Blocks in ParaView, and save the result as one .vtu file.</source>
  <translation>Le fichier VTK est formé de plusieurs morceaux ou blocs. Réunissez-les avec Merge Blocks dans ParaView, et enregistrez le résultat dans un seul fichier .vtu.</translation></message>
<message><source>The VTK file holds too many values. Save it with only the resistivity array.</source>
  <translation>Le fichier VTK contient trop de valeurs. Enregistrez-le avec le seul tableau des résistivités.</translation></message>
<message><source>1,540</source>
  <translation>1 540</translation></message>
<message><source>{items} and {count} more</source>
  <translation>{items} et {count} de plus</translation></message>
<message><source>No matched station lies in the stable area. Draw it over stations of both surveys.</source>
  <translation>Aucune station appariée n’est dans la zone stable. Dessinez-la sur des stations des deux levés.</translation></message>
<message><source>Too few stations match ({count}) to tell a change from the difference of the zeros. Raise TOLERANCE, or give a STABLE_AREA.</source>
  <translation>Trop peu de stations sont appariées ({count}) pour distinguer une variation de la différence des zéros. Augmentez TOLERANCE, ou donnez une STABLE_AREA.</translation></message>
<message><source>{now} (earlier {before})</source>
  <translation>{now} (auparavant {before})</translation></message>
<message><source>The two layers hold the same survey. Choose the earlier one in BEFORE.</source>
  <translation>Les deux couches contiennent le même levé. Choisissez le levé antérieur dans BEFORE.</translation></message>
<message><source>These connected parts have too few stations in common with the earlier survey to find the difference of their zeros, so their change is unknown: {parts}.</source>
  <translation>Ces parties connexes ont trop peu de stations communes avec le levé antérieur pour trouver la différence de leurs zéros, et leur variation est donc inconnue : {parts}.</translation></message>
<message><source>These connected parts have no station in the stable area, so the difference of their zeros was taken from all their stations: {parts}.</source>
  <translation>Ces parties connexes n’ont aucune station dans la zone stable, et la différence de leurs zéros a donc été tirée de toutes leurs stations : {parts}.</translation></message>
<message><source>Matched stations typically lie {gap:.2g} m apart, and the station spacing is only {spacing:.2g} m, so some may be matched wrongly. Do not trust a change where the SP gradient is steep.</source>
  <translation>Les stations appariées sont typiquement distantes de {gap:.2g} m, et l’espacement des stations n’est que de {spacing:.2g} m : certaines peuvent donc être mal appariées. Ne vous fiez pas à une variation là où le gradient de PS est fort.</translation></message>
<message><source>The differences have an unexplained standard deviation of {scatter:.3g} mV, far more than the stated errors allow, so the standard errors were increased to match. If the ground has changed nearly everywhere, give a STABLE_AREA.</source>
  <translation>Les différences ont un écart type inexpliqué de {scatter:.3g} mV, bien plus que ne le permettent les erreurs indiquées : les erreurs types ont donc été augmentées d’autant. Si le terrain a changé presque partout, donnez une STABLE_AREA.</translation></message>
<message><source>The surveys differ nearly everywhere, by about {scatter:.3g} mV, and that was taken as their error, so a change may be hidden. Check that both have the same sign, unit and CRS. If the ground has changed so widely, give a STABLE_AREA.</source>
  <translation>Les levés diffèrent presque partout, d’environ {scatter:.3g} mV, ce qui a été pris pour leur erreur : un changement peut donc être masqué. Vérifiez qu’ils ont le même signe, la même unité et le même SCR. Si le sol a changé aussi largement, donnez une STABLE_AREA.</translation></message>
<message><source>The surface did not converge. Raise the tension or the cell size, or use kriging.</source>
  <translation>La surface n’a pas convergé. Augmentez la tension ou la taille de cellule, ou utilisez le krigeage.</translation></message>
<message><source>The map has no area. Give an extent and a cell size above zero.</source>
  <translation>La carte a une surface nulle. Indiquez une emprise et une taille de cellule supérieure à zéro.</translation></message>
<message><source>A cell size of {cell:g} m needs {count} cells, and the limit is {limit}. Use cells of {fitting:.2g} m or more, or a smaller extent.</source>
  <translation>Une taille de cellule de {cell:g} m demande {count} cellules, et la limite est de {limit}. Utilisez des cellules de {fitting:.2g} m ou plus, ou une emprise plus petite.</translation></message>
<message><source>The surveys do not overlap: their nearest stations are {distance:.4g} m apart, and a match must lie within {tolerance:.3g} m. Check the layers and their CRSs, or raise TOLERANCE.</source>
  <translation>Les levés ne se recouvrent pas : leurs stations les plus proches sont distantes de {distance:.4g} m, et deux stations appariées doivent être à moins de {tolerance:.3g} m. Vérifiez les couches et leurs SCR, ou augmentez TOLERANCE.</translation></message>
<message><source>The stations fall into fewer than three cells. Use a smaller cell size.</source>
  <translation>Les stations tombent dans moins de trois cellules. Réduisez la taille de cellule.</translation></message>
<message><source>Some positions or values are not numbers. Remove those stations.</source>
  <translation>Certaines positions ou valeurs ne sont pas des nombres. Supprimez ces stations.</translation></message>
<message><source>The tension must be between 0 and 1. The usual value is 0.25.</source>
  <translation>La tension doit être comprise entre 0 et 1. La valeur usuelle est 0,25.</translation></message>
<message><source>A map needs at least three stations, and there are {count}.</source>
  <translation>Une carte demande au moins trois stations, et il y en a {count}.</translation></message>
<message><source>The stations are collinear: one straight line says nothing about the ground on either side. Add a second line, or interpret these stations as a profile.</source>
  <translation>Les stations sont alignées : une seule ligne droite ne dit rien du terrain de part et d’autre. Ajoutez une seconde ligne, ou interprétez ces stations comme un profil.</translation></message>
<message><source>No cell of the map is near a station. Check the extent and its CRS, or raise the blanking distance.</source>
  <translation>Aucune cellule de la carte n’est proche d’une station. Vérifiez l’emprise et son SCR, ou augmentez la distance de masquage.</translation></message>
<message><source>This trend needs at least {needed} stations with values, and has {count}. Check the elevations, or widen the area of the fit.</source>
  <translation>Cette tendance demande au moins {needed} stations avec des valeurs, et il y en a {count}. Vérifiez les altitudes, ou élargissez la zone d’ajustement.</translation></message>
<message><source>The stations do not constrain this trend: they lie at one elevation or along one line. Choose a simpler trend, or more stations.</source>
  <translation>Les stations ne contraignent pas cette tendance : elles sont à une même altitude ou sur une seule ligne. Choisissez une tendance plus simple, ou davantage de stations.</translation></message>
<message><source>Stations {names} lie in one equipotential but have different known potentials. Keep one of those values, or redraw the polygon.</source>
  <translation>Les stations {names} sont dans une même équipotentielle mais ont des potentiels connus différents. Gardez une seule de ces valeurs, ou redessinez le polygone.</translation></message>
<message><source>Some points of known potential lie elsewhere than the stations of the same name: {points}. The stations may have been renumbered. Correct the names or the positions of the points, or raise the snapping tolerance to trust their names.</source>
  <translation>Certains points de potentiel connu ne sont pas à l’emplacement des stations de même nom : {points}. Les stations ont peut-être été renumérotées. Corrigez les noms ou les positions des points, ou augmentez la tolérance d’accrochage pour vous fier à leurs noms.</translation></message>
<message><source>These points of known potential match no station by name, nor within {reach:.3g} m: {points}. Name them after their stations, or move them there.</source>
  <translation>Ces points de potentiel connu ne correspondent à aucune station, ni par le nom ni à moins de {reach:.3g} m : {points}. Donnez-leur le nom de leur station, ou déplacez-les sur celle-ci.</translation></message>
<message><source>Station “{name}” is given two different potentials. Keep one of them.</source>
  <translation>La station « {name} » reçoit deux potentiels différents. Gardez-en un seul.</translation></message>
<message><source>A known potential is not a number. Give it a value or remove it.</source>
  <translation>Un potentiel connu n’est pas un nombre. Donnez-lui une valeur ou supprimez-le.</translation></message>
<message><source>part {part} ({count} stations, {name} = {value:g} mV)</source>
  <translation>partie {part} ({count} stations, {name} = {value:g} mV)</translation></message>
<message><source>The survey falls into {count} parts, each tied to a known potential: {parts}.</source>
  <translation>Le levé se divise en {count} parties, chacune rattachée à un potentiel connu : {parts}.</translation></message>
<message><source>The survey is disconnected: no reading joins its {count} parts, so each has its own zero and their potentials cannot be compared: {parts}. Measure a tie between them, or, if they should meet, use “Tie crossing lines” or check the station names.</source>
  <translation>Le levé n’est pas d’un seul tenant : aucune lecture ne relie ses {count} parties, si bien que chacune a son propre zéro et que leurs potentiels ne sont pas comparables : {parts}. Mesurez un raccord entre elles ou, si elles devraient se rejoindre, utilisez « Raccorder les lignes qui se croisent » ou vérifiez les noms des stations.</translation></message>
<message><source>no loop checks this reading</source>
  <translation>aucune boucle ne contrôle cette lecture</translation></message>
<message><source>a step of {error:.3g} mV that the robust method removed, on the evidence of its neighbours alone</source>
  <translation>un saut de {error:.3g} mV que la méthode robuste a retiré, sur la seule foi des lectures voisines</translation></message>
<message><source>a spike: it differs by {error:.3g} mV from what its neighbours predict, and no loop checks it</source>
  <translation>un pic : elle diffère de {error:.3g} mV de ce que prédisent ses voisines, et aucune boucle ne la contrôle</translation></message>
<message><source>A wrong known potential looks like a blunder. Check the known potentials too.</source>
  <translation>Un potentiel connu erroné ressemble à une erreur grossière. Vérifiez aussi les potentiels connus.</translation></message>
<message><source>The search for blunders stopped after finding {count}. If the stated noise is right, correct these and run again.</source>
  <translation>La recherche d’erreurs grossières s’est arrêtée après en avoir trouvé {count}. Si le bruit indiqué est juste, corrigez-les et relancez.</translation></message>
<message><source>one of the readings {readings} is wrong by about {error:.3g} mV, and the loops cannot tell which: repeat {first} first</source>
  <translation>l’une des lectures {readings} est fausse d’environ {error:.3g} mV, et les boucles ne permettent pas de dire laquelle : refaites d’abord {first}</translation></message>
<message><source>the stretch {spans} has an error of about {error:.3g} mV, and the loops cannot tell which of its {count} readings is wrong</source>
  <translation>le tronçon {spans} contient une erreur d’environ {error:.3g} mV, et les boucles ne permettent pas de dire laquelle de ses {count} lectures est fausse</translation></message>
<message><source>a spike: an error of {error:.3g} mV here would explain the loop closure</source>
  <translation>un pic : une erreur de {error:.3g} mV ici expliquerait la fermeture de la boucle</translation></message>
<message><source>reversed leads: the opposite sign would close the loop</source>
  <translation>fils inversés : le signe opposé fermerait la boucle</translation></message>
<message><source>a misplaced decimal point, or a spike: a reading of {value:.4g} mV would close the loop</source>
  <translation>une virgule mal placée, ou un pic : une lecture de {value:.4g} mV fermerait la boucle</translation></message>
<message><source>“{name}” is {distance:.0f} m away, at no station, and was not used</source>
  <translation>« {name} » est à {distance:.0f} m, hors de toute station, et n’a pas été utilisé</translation></message>
<message><source>“{name}” is {distance:.0f} m away, and was applied to station “{station}”</source>
  <translation>« {name} » est à {distance:.0f} m, et a été appliqué à la station « {station} »</translation></message>
<message><source>No offset was solved for, as the loops show none and no noise is given.</source>
  <translation>Aucun décalage n’a été calculé, car les boucles n’en montrent pas et aucun bruit n’est donné.</translation></message>
<message><source>An electrode offset could also explain the loop closures, but the loops are too few to tell. The standard errors allow for it. Correct the readings with tip-to-tip checks, or set “Electrode offsets” (OFFSETS) to solve for it.</source>
  <translation>Un décalage d’électrode pourrait aussi expliquer les fermetures de boucle, mais les boucles sont trop peu nombreuses pour trancher. Les erreurs types en tiennent compte. Corrigez les lectures avec des contrôles pointe à pointe, ou réglez « Décalages des électrodes » (OFFSETS) pour le calculer.</translation></message>
<message><source>There are {count} lines or electrode pairs, and at most {most} can have an offset each, so one common offset was estimated. Check the line column.</source>
  <translation>Il y a {count} lignes ou paires d’électrodes, et {most} au plus peuvent avoir chacune un décalage ; un seul décalage commun a donc été estimé. Vérifiez la colonne de la ligne.</translation></message>
<message><source>The loops cannot detect an electrode offset, because none of them has many more readings walked one way than the other. Each mV of offset would tilt the map by {span:.3g} mV from end to end: {slope:.3g} mV per 100 m, rising towards {bearing:.0f}° (clockwise from north).</source>
  <translation>Les boucles ne peuvent pas détecter un décalage d’électrode, car aucune ne compte beaucoup plus de lectures parcourues dans un sens que dans l’autre. Chaque mV de décalage inclinerait la carte de {span:.3g} mV d’un bout à l’autre : {slope:.3g} mV par 100 m, en montant vers {bearing:.0f}° (sens horaire depuis le nord).</translation></message>
<message><source>The mean reading is {mean:.2g} mV, which suggests such an offset, unless the SP has a regional trend of this slope.</source>
  <translation>La lecture moyenne est de {mean:.2g} mV, ce qui suggère un tel décalage, à moins que le PS n’ait une tendance régionale de cette pente.</translation></message>
<message><source>Check the electrodes tip to tip, or walk a line in reverse: “Suggest where to measure next” proposes one.</source>
  <translation>Contrôlez les électrodes pointe à pointe, ou parcourez une ligne en sens inverse : « Suggérer les prochaines mesures » en propose une.</translation></message>
<message><source>The survey has no loops, so nothing checks the readings: one blunder shifts every station beyond it. Close a loop or repeat a line.</source>
  <translation>Le levé n’a aucune boucle, donc rien ne contrôle les lectures : une seule erreur grossière décale toutes les stations suivantes. Fermez une boucle ou répétez une ligne.</translation></message>
<message><source>The standard errors of the stations are unknown. Give the noise of a reading to get them.</source>
  <translation>Les erreurs types des stations sont inconnues. Indiquez le bruit d’une lecture pour les obtenir.</translation></message>
<message><source>The loops close worse than a noise of {sigma:.3g} mV allows; they imply a noise of {implied:.3g} mV. Either some readings are blunders, or the noise is understated and the standard errors are too small.</source>
  <translation>Les boucles ferment moins bien que ne le permet un bruit de {sigma:.3g} mV ; elles impliquent un bruit de {implied:.3g} mV. Soit certaines lectures sont des erreurs grossières, soit le bruit est sous-estimé et les erreurs types sont trop petites.</translation></message>
<message><source>Every loop closes exactly, so the estimated noise and the standard errors are zero. If the readings were already corrected, give the noise of a reading.</source>
  <translation>Toutes les boucles ferment exactement, si bien que le bruit estimé et les erreurs types sont nuls. Si les lectures ont déjà été corrigées, indiquez le bruit d’une lecture.</translation></message>
<message><source>The noise is estimated from very few loops ({count}), so the standard errors were widened to allow for that. Give the noise of a reading if you know it.</source>
  <translation>Le bruit est estimé à partir de très peu de boucles ({count}) ; les erreurs types ont donc été élargies en conséquence. Indiquez le bruit d’une lecture si vous le connaissez.</translation></message>
<message><source>Give exactly one value for each reading of the network.</source>
  <translation>Indiquez exactement une valeur pour chaque lecture du réseau.</translation></message>
<message><source>Each reading needs a finite value and a noise above zero. Correct or remove these: {readings}.</source>
  <translation>Chaque lecture doit avoir une valeur finie et un bruit supérieur à zéro. Corrigez ou supprimez celles-ci : {readings}.</translation></message>
<message><source>Give each reading one pair of electrodes, and a finite gain.</source>
  <translation>Donnez à chaque lecture une paire d’électrodes et un gain fini.</translation></message>
<message><source>A target misfit needs the noise of a reading, and the loops cannot give it. No smoothing was applied (λ = 0). Give the noise to smooth.</source>
  <translation>Un écart d’ajustement cible demande le bruit d’une lecture, et les boucles ne peuvent pas le fournir. Aucun lissage n’a été appliqué (λ = 0). Indiquez le bruit pour lisser.</translation></message>
<message><source>Give a λ of 0 or more, or choose another way to set it.</source>
  <translation>Indiquez un λ supérieur ou égal à 0, ou choisissez une autre façon de le fixer.</translation></message>
<message><source>The misfit factor must be above zero. The usual value is 1.</source>
  <translation>Le facteur de l’écart d’ajustement doit être supérieur à zéro. La valeur usuelle est 1.</translation></message>
<message><source>The robust method needs the noise of a reading, and the loops cannot give it. The result is that of least squares. Give the noise to use the robust method.</source>
  <translation>La méthode robuste a besoin du bruit d’une lecture, et les boucles ne peuvent pas le fournir. Le résultat est celui des moindres carrés. Indiquez le bruit pour utiliser la méthode robuste.</translation></message>
<message><source>The ensemble applies only to the smooth methods, so it was not used.</source>
  <translation>La moyenne d’ensemble ne s’applique qu’aux méthodes de lissage : elle n’a donc pas été utilisée.</translation></message>
<message><source>The given λ was not used. To use it, choose a smooth method and set “Amount of smoothing” (TRADEOFF) to “The given λ”.</source>
  <translation>Le λ indiqué n’a pas été utilisé. Pour l’utiliser, choisissez une méthode de lissage et réglez « Degré de lissage » (TRADEOFF) sur « Le λ indiqué ».</translation></message>
<message><source>Smoothing moved the potentials from least squares by {moved:.3g} mV RMS ({worst:.3g} mV at station {name}), far more than their standard error of {allowed:.3g} mV RMS. It has either removed blunders or flattened real anomalies: compare with least squares.</source>
  <translation>Le lissage a éloigné les potentiels de ceux des moindres carrés de {moved:.3g} mV RMS ({worst:.3g} mV à la station {name}), bien plus que leur erreur type de {allowed:.3g} mV RMS. Il a soit supprimé des erreurs grossières, soit aplati de vraies anomalies : comparez avec les moindres carrés.</translation></message>
<message><source>The target misfit of {target:.4g} is out of reach: the misfit is {least:.4g} even without smoothing, so the loops close worse than the stated noise allows. No smoothing was applied (λ = 0). Look for blunders, or raise the noise or the target misfit factor.</source>
  <translation>L’écart d’ajustement cible de {target:.4g} est hors d’atteinte : l’écart vaut {least:.4g} même sans lissage, donc les boucles ferment moins bien que ne le permet le bruit indiqué. Aucun lissage n’a été appliqué (λ = 0). Cherchez des erreurs grossières, ou augmentez le bruit ou le facteur de l’écart d’ajustement cible.</translation></message>
<message><source>Even a featureless potential fits the readings within the stated noise, so smoothing has flattened the result. Check the noise, or use least squares.</source>
  <translation>Même un potentiel sans relief explique les lectures au bruit indiqué près : le lissage a donc aplati le résultat. Vérifiez le bruit, ou utilisez les moindres carrés.</translation></message>
<message><source>The L-curve has no corner, so it cannot separate noise from signal here. No smoothing was applied (λ = 0). To smooth, use the target misfit or give λ.</source>
  <translation>La courbe en L n’a pas de coude : elle ne peut donc pas séparer ici le bruit du signal. Aucun lissage n’a été appliqué (λ = 0). Pour lisser, utilisez l’écart d’ajustement cible ou indiquez λ.</translation></message>
<message><source>Ties were made on steps far longer than the others: {steps}. Check their coordinates, and do not trust a potential that is interpolated so far.</source>
  <translation>Des raccords ont été faits sur des pas bien plus longs que les autres : {steps}. Vérifiez leurs coordonnées, et méfiez-vous d’un potentiel interpolé sur une telle distance.</translation></message>
<message><source>These stations lie far from their neighbours, so no tie is made on the way to them: {names}. Check their coordinates.</source>
  <translation>Ces stations sont loin de leurs voisines, et aucun raccord n’est donc fait sur le trajet qui y mène : {names}. Vérifiez leurs coordonnées.</translation></message>
<message><source>With a tolerance of {tolerance:g} m, the step to station “{name}” may meet {count} others, and the search would not fit in memory. Steps are about {step:.3g} m long: lower TOLERANCE, or check the positions there.</source>
  <translation>Avec une tolérance de {tolerance:g} m, le pas vers la station « {name} » peut en rencontrer {count} autres, et la recherche ne tiendrait pas en mémoire. Les pas mesurent environ {step:.3g} m : réduisez TOLERANCE, ou vérifiez les positions à cet endroit.</translation></message>
<message><source>No two stations are within {length:g} m of each other. Allow a longer wire.</source>
  <translation>Aucune station n’est à moins de {length:g} m d’une autre. Autorisez un câble plus long.</translation></message>
<message><source>Parts of the survey stay disconnected: the nearest stations, {a} and {b}, are {length:.0f} m apart. Join them with a longer wire or a new line.</source>
  <translation>Des parties du levé restent non reliées : les stations les plus proches, {a} et {b}, sont distantes de {length:.0f} m. Reliez-les avec un câble plus long ou une nouvelle ligne.</translation></message>
<message><source>No station is named “{name}”. Use a name from the readings, such as {names}.</source>
  <translation>Aucune station ne s’appelle « {name} ». Utilisez un nom figurant dans les lectures, par exemple {names}.</translation></message>
<message><source>There are {count} readings, and the limit is {limit}. Select a part of the survey, or average the logger's readings first.</source>
  <translation>Il y a {count} lectures, et la limite est de {limit}. Sélectionnez une partie du levé, ou moyennez d’abord les lectures de l’enregistreur.</translation></message>
<message><source>There are no readings. Choose a layer or selection that has some.</source>
  <translation>Il n’y a aucune lecture. Choisissez une couche ou une sélection qui en contient.</translation></message>
<message><source>Some positions are not numbers. Give every reading two ends.</source>
  <translation>Certaines positions ne sont pas des nombres. Donnez deux extrémités à chaque lecture.</translation></message>
<message><source>Station “{name}” is at two places {distance:.1f} m apart (stations affected: {names}). Give each place its own name or correct its position. If this is only GPS scatter, raise the snapping tolerance above that distance.</source>
  <translation>La station « {name} » se trouve à deux endroits distants de {distance:.1f} m (stations concernées : {names}). Donnez à chaque endroit son propre nom ou corrigez sa position. S’il ne s’agit que de la dispersion du GPS, portez la tolérance d’accrochage au-delà de cette distance.</translation></message>
<message><source>The recorded positions of these stations differ by up to {distance:.1f} m: {names}. Each was taken as one station; check that it is.</source>
  <translation>L’écart entre les positions relevées de ces stations atteint {distance:.1f} m : {names}. Chacune a été prise pour une seule station ; vérifiez que c’est bien le cas.</translation></message>
<message><source>Left out, as lying far from all the other stations: {stations}. Check their coordinates.</source>
  <translation>Écartées, car loin de toutes les autres stations : {stations}. Vérifiez leurs coordonnées.</translation></message>
<message><source>pole</source>
  <translation>pôle</translation></message>
<message><source>dipole</source>
  <translation>dipôle</translation></message>
<message><source>its anomaly is not significant above the noise</source>
  <translation>son anomalie n’est pas significative par rapport au bruit</translation></message>
<message><source>a terrain effect, proportional to elevation, explains its anomaly equally well</source>
  <translation>un effet topographique, proportionnel à l’altitude, explique tout aussi bien son anomalie</translation></message>
<message><source>its anomaly is not significant above the large background variation</source>
  <translation>son anomalie n’est pas significative par rapport aux fortes variations de fond</translation></message>
<message><source>the data require a different body from this one, so use “Fit bodies”</source>
  <translation>les données demandent un autre corps que celui-ci ; utilisez « Ajuster des corps »</translation></message>
<message><source>its depth is poorly constrained</source>
  <translation>sa profondeur est mal contrainte</translation></message>
<message><source>it is shallower than the spacing of the stations can resolve</source>
  <translation>elle est trop superficielle pour être résolue avec cet espacement des stations</translation></message>
<message><source>its anomaly is cut off at the edge of the profile</source>
  <translation>son anomalie est tronquée au bord du profil</translation></message>
<message><source>the sheet is too short to be distinguished from a horizontal cylinder</source>
  <translation>la plaque est trop courte pour être distinguée d’un cylindre horizontal</translation></message>
<message><source>it lies at a gap in the stations</source>
  <translation>elle se trouve dans une lacune entre les stations</translation></message>
<message><source>its shape factor does not match any ideal body</source>
  <translation>son facteur de forme ne correspond à aucun corps idéal</translation></message>
<message><source>no pair of points symmetric about the origin gives a solution</source>
  <translation>aucune paire de points symétriques par rapport à l’origine ne donne de solution</translation></message>
<message><source>a fit that allows for correlated noise gives a depth of {depth:.3g} m instead</source>
  <translation>un ajustement qui tient compte du bruit corrélé donne plutôt une profondeur de {depth:.3g} m</translation></message>
<message><source>it lies outside the stations, which cover only one flank of its anomaly</source>
  <translation>elle se trouve en dehors des stations, qui ne couvrent qu’un flanc de son anomalie</translation></message>
<message><source>it is too deep for a survey of this size</source>
  <translation>elle est trop profonde pour un levé de cette taille</translation></message>
<message><source>it is shallower than the mesh can resolve, so lower CELL_SIZE</source>
  <translation>elle est moins profonde que le maillage ne peut le résoudre ; réduisez CELL_SIZE</translation></message>
<message><source>its horizontal position is poorly constrained</source>
  <translation>sa position horizontale est mal contrainte</translation></message>
<message><source>it lies so close to another source that the two may represent one broad body</source>
  <translation>elle est si proche d’une autre source que les deux peuvent représenter un seul corps étendu</translation></message>
<message><source>the listed sources leave most of the map unexplained</source>
  <translation>les sources listées laissent l’essentiel de la carte inexpliqué</translation></message>
<message><source>The SP follows the terrain: it changes by {gradient:.2g} mV per metre of elevation. This terrain effect is not evidence of a body. The significance test of the sources allows for it. Model cells, and the methods of El-Araby and Pham, do not: for those, remove it first with “Remove a trend” (removetrend).</source>
  <translation>La PS suit le relief : elle varie de {gradient:.2g} mV par mètre d’altitude. Cet effet topographique n’indique pas un corps. Le test de significativité des sources en tient compte, mais pas les cellules du modèle ni les méthodes d’El-Araby et de Pham : pour celles-ci, retirez-le d’abord avec « Retirer une tendance » (removetrend).</translation></message>
<message><source>The number of bodies must be from 1 to 4, or 0 for automatic.</source>
  <translation>Le nombre de corps doit être compris entre 1 et 4, ou valoir 0 pour un choix automatique.</translation></message>
<message><source>These models fit equally well: {models}. The data cannot distinguish between them, and the confidence intervals cover them all.</source>
  <translation>Ces modèles s’ajustent aussi bien les uns que les autres : {models}. Les données ne permettent pas de les départager, et les intervalles de confiance les couvrent tous.</translation></message>
<message><source>A linear regional trend fits much better than a constant one. Set BACKGROUND to linear: the depths may change.</source>
  <translation>Une tendance régionale linéaire s’ajuste bien mieux qu’une tendance constante. Réglez BACKGROUND sur linéaire : les profondeurs peuvent changer.</translation></message>
<message><source>More bodies would fit better, but their positions are poorly constrained. Set the number of bodies to see them, or measure a longer line.</source>
  <translation>Des corps plus nombreux s’ajusteraient mieux, mais leurs positions sont mal contraintes. Fixez le nombre de corps pour les voir, ou mesurez une ligne plus longue.</translation></message>
<message><source>terrain effect</source>
  <translation>effet topographique</translation></message>
<message><source>The SP jumps at {places} m along the line, as it does after a bad gradient reading or at a geological contact. Each jump was removed before sources were fitted.</source>
  <translation>Le PS présente un saut à {places} m le long de la ligne, comme après une mauvaise lecture de gradient ou à un contact géologique. Chaque saut a été retiré avant l’ajustement des sources.</translation></message>
<message><source>The origin must lie within the profile, between {start:g} and {end:g} m.</source>
  <translation>L’origine doit se trouver sur le profil, entre {start:g} et {end:g} m.</translation></message>
<message><source>The shape factor of {shape:.2f} does not match any ideal body. Those range from 0.5 (vertical cylinder) to 1.5 (sphere).</source>
  <translation>Le facteur de forme de {shape:.2f} ne correspond à aucun corps idéal. Ceux-ci vont de 0,5 (cylindre vertical) à 1,5 (sphère).</translation></message>
<message><source>The anomaly is close to zero at the origin, as it is over a horizontally polarised body, and this method divides by that value. Use “Fit bodies”.</source>
  <translation>L’anomalie est proche de zéro à l’origine, comme au-dessus d’un corps polarisé horizontalement, et cette méthode divise par cette valeur. Utilisez « Ajuster des corps ».</translation></message>
<message><source>No offset s is usable. It must be at most {reach:.4g} m, and the mean of V(s) and V(−s) must lie between zero and V(0). Clear the origin and the offset, or use “Fit bodies”.</source>
  <translation>Aucun décalage s n’est utilisable. Il doit valoir au plus {reach:.4g} m, et la moyenne de V(s) et V(−s) doit être comprise entre zéro et V(0). Videz l’origine et le décalage, ou utilisez « Ajuster des corps ».</translation></message>
<message><source>A spacing of {spacing:g} m gives more than {limit} points on a line. Widen it to about {better:g} m, or clear it.</source>
  <translation>Un pas de {spacing:g} m donne plus de {limit} points sur une ligne. Portez-le à environ {better:g} m, ou videz-le.</translation></message>
<message><source>No peak of the analytic signal gives a source below the ground. Try another upward continuation or window, or use “Fit bodies”.</source>
  <translation>Aucun pic du signal analytique ne donne de source sous le sol. Essayez un autre prolongement vers le haut ou une autre fenêtre, ou utilisez « Ajuster des corps ».</translation></message>
<message><source>No station has both a distance and an SP value. Check those two columns.</source>
  <translation>Aucune station n’a à la fois une distance et une valeur de PS. Vérifiez ces deux colonnes.</translation></message>
<message><source>These stations are isolated spikes, to which fits and inversions give little weight: {rows}. Check their readings.</source>
  <translation>Ces stations sont des pics isolés, auxquels les ajustements et les inversions donnent peu de poids : {rows}. Vérifiez leurs lectures.</translation></message>
<message><source>These stations have no distance or no SP value, and were skipped: {rows}.</source>
  <translation>Ces stations n’ont pas de distance ou pas de valeur de PS, et ont été ignorées : {rows}.</translation></message>
<message><source>These stations were out of order, and have been sorted by distance: {rows}.</source>
  <translation>Ces stations n’étaient pas dans l’ordre, et ont été triées par distance : {rows}.</translation></message>
<message><source>These stations are at a repeated distance, and were all kept: {rows}.</source>
  <translation>Ces stations sont à une distance répétée, et ont toutes été conservées : {rows}.</translation></message>
<message><source>There is a gap of more than five station spacings before these stations: {rows}.</source>
  <translation>Une lacune de plus de cinq fois l’espacement des stations précède ces stations : {rows}.</translation></message>
<message><source>These stations have no elevation, so it was interpolated: {rows}.</source>
  <translation>Ces stations n’ont pas d’altitude ; elle a donc été interpolée : {rows}.</translation></message>
<message><source>The elevation of these stations is a no-data code or an outlier, and was not used: {rows}.</source>
  <translation>L’altitude de ces stations est un code d’absence de données ou une valeur aberrante, et n’a pas été utilisée : {rows}.</translation></message>
<message><source>There are too few points: {count}, where at least {least} at different distances are needed. Use a longer profile or a closer spacing.</source>
  <translation>Il y a trop peu de points : {count}, alors qu’il en faut au moins {least} à des distances différentes. Utilisez un profil plus long ou un pas plus serré.</translation></message>
<message><source>The profile is flat: all its stations have the same SP. Check the SP column.</source>
  <translation>Le profil est plat : toutes ses stations ont le même PS. Vérifiez la colonne de PS.</translation></message>
<message><source>The anomaly is cut off at the edge of the profile, so its source cannot be located. Extend the line until the anomaly dies away on both sides.</source>
  <translation>L’anomalie est tronquée au bord du profil : sa source ne peut donc pas être localisée. Prolongez la ligne jusqu’à ce que l’anomalie s’éteigne des deux côtés.</translation></message>
<message><source>Do not trust the source at {distance:.4g} m along the line: {why}.</source>
  <translation>Ne vous fiez pas à la source située à {distance:.4g} m le long de la ligne : {why}.</translation></message>
<message><source>The fit is poor: the residuals have a standard deviation of {rms:.3g} mV. There may be more bodies, or a regional trend that should be removed first.</source>
  <translation>L’ajustement est médiocre : les résidus ont un écart type de {rms:.3g} mV. Il y a peut-être d’autres corps, ou une tendance régionale à retirer d’abord.</translation></message>
<message><source>This method assumes level ground, but the ground above the source is not level. Use “Fit bodies”, which allows for the elevations.</source>
  <translation>Cette méthode suppose un sol horizontal, mais le sol au-dessus de la source ne l’est pas. Utilisez « Ajuster des corps », qui tient compte des altitudes.</translation></message>
<message><source>A depth of {depth:g} m is out of proportion to a section {length:.4g} m long. Set DEPTH to about {usual:g} m, or clear it.</source>
  <translation>Une profondeur de {depth:g} m est disproportionnée pour une coupe de {length:.4g} m de long. Fixez DEPTH à environ {usual:g} m, ou videz-le.</translation></message>
<message><source>Cells of {width:g} × {height:g} m would number {count:.3g}, and the limit is {limit}. Cells of {wide:g} × {high:g} m would fit.</source>
  <translation>Des cellules de {width:g} × {height:g} m seraient au nombre de {count:.3g}, et la limite est de {limit}. Des cellules de {wide:g} × {high:g} m conviendraient.</translation></message>
<message><source>A section of {length:.4g} × {depth:.4g} m needs from 2 to {columns} columns and from 2 to {rows} rows. Try cells of {wide:g} × {high:g} m.</source>
  <translation>Une coupe de {length:.4g} × {depth:.4g} m demande de 2 à {columns} colonnes et de 2 à {rows} rangées. Essayez des cellules de {wide:g} × {high:g} m.</translation></message>
<message><source>with flow between two zones</source>
  <translation>avec un écoulement entre deux zones</translation></message>
<message><source>under a water table that follows the terrain</source>
  <translation>sous une nappe qui suit le relief</translation></message>
<message><source>Uniform ground {flow} explains the profile, with an RMS misfit of {rms:.3g} mV. The contrasts in this section may therefore be artefacts of the wrong boundary conditions. Set FLOW to that kind of flow (in a script, FLOW = {number}).</source>
  <translation>Un terrain uniforme {flow} explique le profil, avec un écart RMS de {rms:.3g} mV. Les contrastes de cette coupe peuvent donc être des artefacts dus à de mauvaises conditions aux limites. Réglez FLOW sur ce type d’écoulement (dans un script, FLOW = {number}).</translation></message>
<message><source>A water table that follows level ground drives no flow. Give the stations their elevations, or choose another FLOW.</source>
  <translation>Une nappe qui suit un terrain plat ne produit aucun écoulement. Donnez leurs altitudes aux stations, ou choisissez un autre FLOW.</translation></message>
<message><source>The water table, {depth:g} m down, must lie well above the bottom of the aquifer at {bottom:g} m. Raise DEPTH, or lower WATER_DEPTH.</source>
  <translation>La surface de la nappe, à {depth:g} m de profondeur, doit être bien au-dessus du fond de l’aquifère, à {bottom:g} m. Augmentez DEPTH, ou réduisez WATER_DEPTH.</translation></message>
<message><source>The hydraulic conductivity reaches one of its bounds near {distance:.4g} m along the profile. The data show that the contrast is large there, but do not constrain its size.</source>
  <translation>La conductivité hydraulique atteint l’une de ses bornes vers {distance:.4g} m le long du profil. Les données montrent que le contraste y est fort, mais ne contraignent pas son ampleur.</translation></message>
<message><source>An extreme of the hydraulic conductivity lies at the edge of the model, near {distance:.4g} m along the profile. It represents ground or flow outside the model, so do not trust it.</source>
  <translation>Un extrême de la conductivité hydraulique se trouve au bord du modèle, vers {distance:.4g} m le long du profil. Il représente un terrain ou un écoulement extérieur au modèle : ne vous y fiez pas.</translation></message>
<message><source>With a streaming current coefficient of zero, the flow causes no SP. Give COUPLING another value.</source>
  <translation>Avec un coefficient de courant d’électrofiltration nul, l’écoulement ne crée aucun PS. Donnez une autre valeur à COUPLING.</translation></message>
<message><source>The hydraulic head lies up to {offset:.3g} m from the ground surface, which is unlikely. Check the streaming current coefficient and the resistivity, and that any wells give their heads as elevations.</source>
  <translation>La charge hydraulique s’écarte de la surface du sol jusqu’à {offset:.3g} m, ce qui est peu vraisemblable. Vérifiez le coefficient de courant d’électrofiltration et la résistivité, et que les éventuels puits donnent leurs charges en altitudes.</translation></message>
<message><source>The inversion stalled at an RMS misfit of {rms:.3g} mV, while the noise is {noise:.3g} mV. This flow cannot explain the profile: check the zones, the depth and the resistivity, and do not trust the section.</source>
  <translation>L’inversion a stagné à un écart RMS de {rms:.3g} mV, pour un bruit de {noise:.3g} mV. Cet écoulement ne peut pas expliquer le profil : vérifiez les zones, la profondeur et la résistivité, et ne vous fiez pas à la coupe.</translation></message>
<message><source>The wells disagree with the SP. Check the heads in the WELLS layer, and the streaming current coefficient.</source>
  <translation>Les puits sont en désaccord avec le PS. Vérifiez les charges de la couche WELLS et le coefficient de courant d’électrofiltration.</translation></message>
<message><source>The SP does not change along the flow in the direction that the streaming current coefficient requires. Swap the recharge and discharge zones, or change the sign of COUPLING.</source>
  <translation>Le PS ne varie pas le long de l’écoulement dans le sens qu’impose le coefficient de courant d’électrofiltration. Intervertissez les zones de recharge et de décharge, ou changez le signe de COUPLING.</translation></message>
<message><source>Iteration {count}: the RMS misfit is {rms:.3g} mV.</source>
  <translation>Itération {count} : l’écart RMS est de {rms:.3g} mV.</translation></message>
<message><source>With no flux given, only contrasts of hydraulic conductivity are determined. Its geometric mean is held at {k:.3g} m/s.</source>
  <translation>Sans débit indiqué, seuls les contrastes de conductivité hydraulique sont déterminés. Sa moyenne géométrique est maintenue à {k:.3g} m/s.</translation></message>
<message><source>The observed SP is {factor:.2g} times the SP that this water table gives. Either the streaming current coefficient or the resistivity is wrong by that factor, or the water table is not as given.</source>
  <translation>Le PS observé vaut {factor:.2g} fois celui que donne cette surface de la nappe. Soit le coefficient de courant d’électrofiltration ou la résistivité est faux de ce facteur, soit la surface de la nappe n’est pas telle qu’indiquée.</translation></message>
<message><source>The inversion has not converged. Raise ITERATIONS.</source>
  <translation>L’inversion n’a pas convergé. Augmentez ITERATIONS.</translation></message>
<message><source>The bounds on the hydraulic conductivity must lie on either side of its background value. Check K_MIN, K_MAX and PERMEABILITY.</source>
  <translation>Les bornes de la conductivité hydraulique doivent encadrer celle de l’encaissant. Vérifiez K_MIN, K_MAX et PERMEABILITY.</translation></message>
<message><source>A zone has only one end. Give both of its distances, or neither.</source>
  <translation>Une zone n’a qu’une extrémité. Indiquez ses deux distances, ou aucune.</translation></message>
<message><source>A zone has no length. Give it two different distances.</source>
  <translation>Une zone est de longueur nulle. Donnez-lui deux distances différentes.</translation></message>
<message><source>The zone from {low:g} to {high:g} m lies far off the profile, which runs from {first:g} to {last:g} m. Give it as distances along the profile.</source>
  <translation>La zone de {low:g} à {high:g} m est loin du profil, qui va de {first:g} à {last:g} m. Indiquez-la en distances le long du profil.</translation></message>
<message><source>The recharge and discharge zones overlap. Leave a gap between them.</source>
  <translation>Les zones de recharge et de décharge se chevauchent. Laissez un intervalle entre elles.</translation></message>
<message><source>its elevations start near zero, so it was placed by depth below the ground</source>
  <translation>ses altitudes commencent près de zéro, elle a donc été placée selon la profondeur sous le sol</translation></message>
<message><source>much of it lies above the ground, so check its vertical datum</source>
  <translation>elle est en grande partie au-dessus du sol, vérifiez donc sa référence altimétrique</translation></message>
<message><source>The section misses the profile. It spans {start:.5g} to {end:.5g} m at depths of {top:.4g} to {bottom:.4g} m, and the profile {first:.5g} to {last:.5g} m. Give both the same origin of distances and the same datum.</source>
  <translation>La coupe ne recouvre pas le profil. Elle s’étend de {start:.5g} à {end:.5g} m, à des profondeurs de {top:.4g} à {bottom:.4g} m, et le profil de {first:.5g} à {last:.5g} m. Donnez-leur la même origine des distances et la même référence altimétrique.</translation></message>
<message><source>it covers only {percent:.0f}% of the cells, and the rest take its nearest value</source>
  <translation>elle ne couvre que {percent:.0f} % des cellules, et les autres prennent sa valeur la plus proche</translation></message>
<message><source>No part of the profile is significantly above the noise. Turn MASK off.</source>
  <translation>Aucune partie du profil ne dépasse significativement le bruit. Désactivez MASK.</translation></message>
<message><source>The profile has no significant anomaly above its noise, so the sources in the section mean nothing.</source>
  <translation>Le profil ne présente aucune anomalie significative au-dessus de son bruit : les sources de la coupe n’ont donc aucun sens.</translation></message>
<message><source>The RMS misfit of {rms:.3g} mV exceeds the noise of {noise:.3g} mV. Raise NOISE, or use smaller cells.</source>
  <translation>L’écart RMS de {rms:.3g} mV dépasse le bruit de {noise:.3g} mV. Augmentez NOISE, ou utilisez des cellules plus petites.</translation></message>
<message><source>Strong currents lie on the bottom or the sides of the section. They represent sources outside it, so do not trust their positions or their strengths.</source>
  <translation>De forts courants se trouvent au fond ou sur les côtés de la coupe. Ils représentent des sources extérieures à celle-ci : ne vous fiez ni à leur position ni à leur intensité.</translation></message>
<message><source>The profile is flat or has too few stations, so no sources are listed.</source>
  <translation>Le profil est plat ou a trop peu de stations : aucune source n’est donc listée.</translation></message>
<message><source>Point sources fit clearly better than line sources, so these depths are biased. Set STRIKE to point sources.</source>
  <translation>Des sources ponctuelles s’ajustent nettement mieux que des sources linéaires : ces profondeurs sont donc biaisées. Réglez STRIKE sur les sources ponctuelles.</translation></message>
<message><source>Line sources fit clearly better than point sources, so these depths are biased. Set STRIKE to line sources.</source>
  <translation>Des sources linéaires s’ajustent nettement mieux que des sources ponctuelles : ces profondeurs sont donc biaisées. Réglez STRIKE sur les sources linéaires.</translation></message>
<message><source>kept as a field</source>
  <translation>gardée comme champ</translation></message>
<message><source>empty</source>
  <translation>vide</translation></message>
<message><source>Read {count} rows of “{name}”. Columns: {columns}.</source>
  <translation>{count} lignes lues dans le tableau « {name} ». Colonnes : {columns}.</translation></message>
<message><source>Sheets read: {read}. Not read: {left}.</source>
  <translation>Feuilles lues : {read}. Non lues : {left}.</translation></message>
<message><source>The titles above {rows} were taken as the names of lines.</source>
  <translation>Des titres ont été pris pour des noms de lignes ; ils précèdent : {rows}.</translation></message>
<message><source>The longitude or latitude is out of range in {rows}. Check that the two are not swapped, and write degrees and minutes as 39°07.5'S.</source>
  <translation>La longitude ou la latitude est hors limites ({rows}). Vérifiez qu’elles ne sont pas interverties, et écrivez les degrés et minutes sous la forme 39°07.5'S.</translation></message>
<message><source>its values are coordinates</source>
  <translation>ses valeurs sont des coordonnées</translation></message>
<message><source>a pair of coordinates</source>
  <translation>une paire de coordonnées</translation></message>
<message><source>it is a length, and varies like terrain</source>
  <translation>c’est une longueur, et elle varie comme un relief</translation></message>
<message><source>it changes where a new line starts</source>
  <translation>elle change là où commence une nouvelle ligne</translation></message>
<message><source>the rear station of each row is the front one of the row above</source>
  <translation>la station arrière de chaque rangée est la station avant de la précédente</translation></message>
<message><source>it changes from row to row, and each name stays at one position</source>
  <translation>elle change à chaque rangée, et chaque nom reste à une même position</translation></message>
<message><source>a repeat; the mean is used</source>
  <translation>une répétition ; la moyenne est utilisée</translation></message>
<message><source>“{column}” has no known unit and was read as mV, but its values are as small as volts would be. If they are volts, say so with UNIT or in the heading.</source>
  <translation>« {column} » n’a pas d’unité connue et a été lue en mV, mais ses valeurs sont aussi petites que des volts. Si ce sont des volts, dites-le avec UNIT ou dans l’en-tête.</translation></message>
<message><source>“{column}” gives SP values of up to {volts:.3g} V, far more than the ground produces. Check that it is the right column, and give its UNIT.</source>
  <translation>« {column} » donne des valeurs de PS atteignant {volts:.3g} V, bien plus que ce que produit le sol. Vérifiez que c’est la bonne colonne, et indiquez son unité dans UNIT.</translation></message>
<message><source>not used: it follows from {columns}</source>
  <translation>non utilisée : elle découle de {columns}</translation></message>
<message><source>no other column could be the SP</source>
  <translation>aucune autre colonne ne peut être le PS</translation></message>
<message><source>The mean of the repeated readings in {used} was read as the SP, and these columns were left out: {others}.</source>
  <translation>La moyenne des lectures répétées de {used} a été prise pour le PS, et ces colonnes n’ont pas été utilisées : {others}.</translation></message>
<message><source>“{used}” was read as the SP, and these columns were left out: {others}.</source>
  <translation>« {used} » a été lue comme le PS, et ces colonnes n’ont pas été utilisées : {others}.</translation></message>
<message><source>The columns {columns} have no known heading or unit. They were read as repeated SP readings in mV, and the mean of all {count} is used.</source>
  <translation>Les colonnes {columns} n’ont ni en-tête ni unité connus. Elles ont été lues comme des lectures répétées de PS en mV, et la moyenne des {count} colonnes est utilisée.</translation></message>
<message><source>“{column}” has no known heading or unit, and was read as the SP in mV.</source>
  <translation>« {column} » n’a ni en-tête ni unité connus, et a été lue comme le PS en mV.</translation></message>
<message><source>Most rows have “{text}” in “{column}”, which may or may not reject them. Write 1 in the rejected rows alone, or set {setting} to -.</source>
  <translation>La plupart des lignes ont « {text} » dans « {column} », ce qui les rejette peut-être. Écrivez 1 dans les seules lignes rejetées, ou mettez {setting} à -.</translation></message>
<message><source>“{column}” is empty in {rows}, and those readings were used. To reject them, write 0 there.</source>
  <translation>« {column} » est vide ({rows}), et ces lectures ont été utilisées. Pour les rejeter, écrivez-y 0.</translation></message>
<message><source>Rejected {rows}, where “{column}” says “{text}”. To use them, set {setting} to -.</source>
  <translation>Lectures rejetées ({rows}), car « {column} » indique « {text} ». Pour les utiliser, mettez - dans {setting}.</translation></message>
<message><source>“{column}” says “{text}” in {rows}, but no reading was rejected for that. To reject a reading, put 1 in a column headed Reject.</source>
  <translation>« {column} » indique « {text} » ({rows}), mais aucune lecture n’a été rejetée pour cela. Pour rejeter une lecture, mettez 1 dans une colonne intitulée Rejet.</translation></message>
<message><source>a date or a time</source>
  <translation>une date ou une heure</translation></message>
<message><source>“{name}” mentions a time zone that was not applied to its times: {texts}. If the times are in that zone, put its offset from UTC in the heading of “{column}”, as in “Time (UTC+12)”.</source>
  <translation>« {name} » mentionne un fuseau horaire qui n’a pas été appliqué à ses heures : {texts}. Si les heures sont dans ce fuseau, indiquez son décalage par rapport à UTC dans l’en-tête de « {column} », par exemple « Heure (UTC+12) ».</translation></message>
<message><source>“{column}” of “{name}” holds no clock times such as 2024-02-13 08:05. If it holds elapsed time, put the unit in its heading, as in “Time (s)”. If another column holds the times, name it with {setting}.</source>
  <translation>« {column} » de « {name} » ne contient pas d’heures telles que 2024-02-13 08:05. S’il s’agit d’un temps écoulé, indiquez l’unité dans l’en-tête, par exemple « Temps (s) ». Si une autre colonne contient les heures, désignez-la avec {setting}.</translation></message>
<message><source>“{column}” holds no clock times such as 2024-02-13 08:05, so it is kept as an ordinary column.</source>
  <translation>« {column} » ne contient pas d’heures telles que 2024-02-13 08:05 ; elle est donc conservée comme une colonne ordinaire.</translation></message>
<message><source>The clock of “{name}” passes midnight while the date stays the same, so {rows} were moved to the next day. If that is wrong, sort the rows by time.</source>
  <translation>L’heure de « {name} » passe minuit sans que la date change ; le jour suivant a donc été retenu pour : {rows}. Si c’est une erreur, triez les lignes par heure.</translation></message>
<message><source>its values are dates or times</source>
  <translation>ses valeurs sont des dates ou des heures</translation></message>
<message><source>{setting} lists too many columns. List the year, month and day as the date, and the hour, minute and second as the time.</source>
  <translation>{setting} énumère trop de colonnes. Indiquez l’année, le mois et le jour pour la date, et l’heure, la minute et la seconde pour l’heure.</translation></message>
<message><source>“{column}” shows that the same stations were measured more than once, so each visit is a line of its own: {names}. To merge them, set {setting} to -.</source>
  <translation>« {column} » montre que les mêmes stations ont été mesurées plusieurs fois ; chaque campagne forme donc une ligne distincte : {names}. Pour les réunir, mettez - dans {setting}.</translation></message>
<message><source>Row {row} heads a column “{new}” that was “{old}” above. Write all its values in one unit, or put the blocks in separate files.</source>
  <translation>La ligne {row} intitule « {new} » une colonne qui était « {old} » plus haut. Écrivez toutes ses valeurs dans une même unité, ou mettez les blocs dans des fichiers distincts.</translation></message>
<message><source>Row {row} has {count} cells, but the table has {width} columns: “{text}”. Put a dash in empty cells and quotes around cells that hold the separator, or save the file with semicolons.</source>
  <translation>La ligne {row} a {count} cellules, mais le tableau a {width} colonnes : « {text} ». Mettez un tiret dans les cellules vides et des guillemets autour de celles qui contiennent le séparateur, ou enregistrez le fichier avec des points-virgules.</translation></message>
<message><source>{path} cannot be read: {cause}. Choose a file that exists and is not locked.</source>
  <translation>Impossible de lire {path} : {cause}. Choisissez un fichier qui existe et qui n’est pas verrouillé.</translation></message>
<message><source>The file cannot be read as {encoding}. Save it as UTF-8, or give its code page, such as cp1252, in ENCODING.</source>
  <translation>Impossible de lire le fichier en {encoding}. Enregistrez-le en UTF-8, ou indiquez sa page de codes, par exemple cp1252, dans ENCODING.</translation></message>
<message><source>The file is not valid Unicode, and was read as {encoding}. If accents look wrong, give its code page in ENCODING.</source>
  <translation>Le fichier n’est pas en Unicode valide et a été lu en {encoding}. Si les accents semblent incorrects, indiquez sa page de codes dans ENCODING.</translation></message>
<message><source>The file is not a text table. Save it as CSV, XLSX or ODS.</source>
  <translation>Le fichier n’est pas un tableau au format texte. Enregistrez-le en CSV, XLSX ou ODS.</translation></message>
<message><source>These rows hold NUL characters, which were read as spaces: {rows}. Check that they are not damaged.</source>
  <translation>Ces lignes contiennent des caractères NUL, lus comme des espaces : {rows}. Vérifiez qu’elles ne sont pas endommagées.</translation></message>
<message><source>These readings were made with injected current, so they are not SP readings. Export the SP measurements from the instrument instead.</source>
  <translation>Ces lectures ont été faites avec injection de courant : ce ne sont donc pas des lectures de PS. Exportez plutôt les mesures de PS de l’instrument.</translation></message>
<message><source>Row {row} opens a quotation mark and never closes it. Remove it.</source>
  <translation>La ligne {row} du tableau ouvre un guillemet sans jamais le fermer. Supprimez-le.</translation></message>
<message><source>{path} is not a workbook that can be opened. Save it again as XLSX, ODS or CSV, with no password.</source>
  <translation>{path} n’est pas un classeur que l’on peut ouvrir. Enregistrez-le de nouveau en XLSX, ODS ou CSV, sans mot de passe.</translation></message>
<message><source>The date “{date}” could have the day or the month first, and no other date tells which. Choose the order in {setting}, or write dates as year-month-day.</source>
  <translation>La date « {date} » peut commencer par le jour ou par le mois, et aucune autre date ne permet de trancher. Choisissez l’ordre dans {setting}, ou écrivez les dates sous la forme année-mois-jour.</translation></message>
<message><source>The column “{name}” holds {code} ({where}), which was taken to mean no value.</source>
  <translation>La colonne « {name} » contient {code} ({where}), ce qui a été pris pour une absence de valeur.</translation></message>
<message><source>The workbook has the sheets {names}. Say which one to read with SHEET.</source>
  <translation>Le classeur contient les feuilles {names}. Précisez laquelle lire avec SHEET.</translation></message>
<message><source>These sheets were not read: {names}. To read one of them, name it in SHEET.</source>
  <translation>Ces feuilles n’ont pas été lues : {names}. Pour en lire une, indiquez son nom dans SHEET.</translation></message>
<message><source>“{name}” holds no table of numbers. Choose the file with the data.</source>
  <translation>« {name} » ne contient aucun tableau de nombres. Choisissez le fichier qui contient les données.</translation></message>
<message><source>These rows are commented out and were not read: {rows}.</source>
  <translation>Ces lignes sont en commentaire et n’ont pas été lues : {rows}.</translation></message>
<message><source>Name the right column in {setting}.</source>
  <translation>Désignez la bonne colonne dans {setting}.</translation></message>
<message><source>Several columns of “{name}” could have the role “{role}”: {columns}.</source>
  <translation>Plusieurs colonnes de « {name} » pourraient avoir le rôle « {role} » : {columns}.</translation></message>
<message><source>Rename or remove all but one.</source>
  <translation>Renommez-les ou supprimez-les toutes sauf une.</translation></message>
<message><source>No column of “{name}” with values was recognised for the role “{role}”. Its columns are: {columns}.</source>
  <translation>Aucune colonne non vide de « {name} » n’a été reconnue pour le rôle « {role} ». Ses colonnes sont : {columns}.</translation></message>
<message><source>Give that column a usual heading.</source>
  <translation>Donnez à cette colonne un en-tête usuel.</translation></message>
<message><source>{setting} is “{text}”, which names no single column. Give a column's number, or one of: {columns}.</source>
  <translation>{setting} vaut « {text} », ce qui ne désigne pas une colonne unique. Indiquez un numéro de colonne, ou l’un de ces noms : {columns}.</translation></message>
<message><source>column {number}</source>
  <translation>colonne {number}</translation></message>
<message><source>Skipped {rows} of “{name}” as notes or totals, such as “{text}”.</source>
  <translation>Notes ou totaux ignorés dans « {name} » ({rows}), par exemple « {text} ».</translation></message>
<message><source>a number</source>
  <translation>un nombre</translation></message>
<message><source>an angle</source>
  <translation>un angle</translation></message>
<message><source>“{text}” in “{column}”, {rows}, could have a decimal mark or a thousands mark. Choose the decimal mark in DECIMAL.</source>
  <translation>« {text} » dans « {column} » ({rows}) peut contenir un séparateur décimal ou un séparateur de milliers. Choisissez le séparateur décimal dans DECIMAL.</translation></message>
<message><source>“{text}” in the column “{column}” of “{name}” is not {kind}. Correct or clear the cells in {rows}.</source>
  <translation>« {text} » dans la colonne « {column} » de « {name} » n’est pas {kind}. Corrigez ou effacez les cellules ({rows}).</translation></message>
<message><source>{path} has words under an unknown kind: {kinds}. Use only the kinds that stand in square brackets in the plugin's file vocabulary.txt.</source>
  <translation>{path} contient des mots sous une catégorie inconnue : {kinds}. N’utilisez que les catégories qui figurent entre crochets dans le fichier vocabulary.txt de l’extension.</translation></message>
<message><source>The resistivity volume lies {distance:.3g} m from the nearest station. Check the CRS of both layers, or choose another volume.</source>
  <translation>Le volume de résistivité est à {distance:.3g} m de la station la plus proche. Vérifiez le SCR des deux couches, ou choisissez un autre volume.</translation></message>
<message><source>The resistivity volume is under only {share:.0f}% of the stations. The others take its nearest values.</source>
  <translation>Le volume de résistivité n’est que sous {share:.0f} % des stations. Les autres prennent ses valeurs les plus proches.</translation></message>
<message><source>The whole resistivity volume lies above the ground, whose elevation is about {ground:.4g} m. Give a DEM on the volume's vertical datum, or check the volume's elevations.</source>
  <translation>Tout le volume de résistivité est au-dessus du sol, dont l’altitude est d’environ {ground:.4g} m. Donnez un MNT dans la référence altimétrique du volume, ou vérifiez les altitudes du volume.</translation></message>
<message><source>The top of the resistivity volume is at an elevation of about {top:.4g} m, and the ground at {ground:.4g} m. Check that both have the same vertical datum.</source>
  <translation>Le sommet du volume de résistivité est à une altitude d’environ {top:.4g} m, et le sol à {ground:.4g} m. Vérifiez que les deux ont la même référence altimétrique.</translation></message>
<message><source>The resistivities differ too widely for the potentials to be computed. Raise the lowest ones to at least a millionth of the highest.</source>
  <translation>Les résistivités sont trop contrastées pour que les potentiels soient calculés. Relevez les plus faibles à au moins un millionième de la plus forte.</translation></message>
<message><source>A source lies above the ground. Depths are positive down.</source>
  <translation>Une source est au-dessus du sol. Les profondeurs sont positives vers le bas.</translation></message>
<message><source>A source lies at a station, where its potential is infinite. Give it a depth.</source>
  <translation>Une source est sur une station, où son potentiel est infini. Donnez-lui une profondeur.</translation></message>
<message><source>Cells of {cell:g} m are too large for a survey {size:.3g} m wide. Lower CELL_SIZE, or clear it.</source>
  <translation>Des cellules de {cell:g} m sont trop grandes pour un levé de {size:.3g} m de large. Réduisez CELL_SIZE, ou videz-le.</translation></message>
<message><source>Cells of {cell:g} m would take {memory:.2g} GB of memory, and the limit is {limit:g} GB. Set CELL_SIZE to {better:g} m or more, or clear it.</source>
  <translation>Des cellules de {cell:g} m prendraient {memory:.2g} Go de mémoire, et la limite est de {limit:g} Go. Mettez CELL_SIZE à {better:g} m ou plus, ou videz-le.</translation></message>
<message><source>The mesh has {count:.6g} nodes, and cells {cell:.3g} m wide under the stations.</source>
  <translation>Le maillage a {count:.6g} nœuds, et des cellules de {cell:.3g} m de large sous les stations.</translation></message>
<message><source>Neighbouring stations were averaged into at most {limit} blocks.</source>
  <translation>Les stations voisines ont été moyennées en {limit} blocs au plus.</translation></message>
<message><source>A survey {size:.3g} m wide has no sensitivity at a depth of {depth:g} m. Lower DEPTH, or clear it.</source>
  <translation>Un levé de {size:.3g} m de large n’a aucune sensibilité à {depth:g} m de profondeur. Réduisez DEPTH, ou videz-le.</translation></message>
<message><source>A depth of {depth:g} m is too small for a survey {size:.3g} m wide. Raise DEPTH, or clear it.</source>
  <translation>Une profondeur de {depth:g} m est trop faible pour un levé de {size:.3g} m de large. Augmentez DEPTH, ou videz-le.</translation></message>
<message><source>The image cannot fit the data to within the noise of {noise:.3g} mV. Raise NOISE, or lower CELL_SIZE.</source>
  <translation>L’image ne peut pas ajuster les données au niveau du bruit de {noise:.3g} mV. Augmentez NOISE, ou réduisez CELL_SIZE.</translation></message>
<message><source>NOISE is far below the {scatter:.2g} mV of noise that neighbouring stations show, so the image fits noise. Raise it, or clear it.</source>
  <translation>NOISE est très inférieur au bruit de {scatter:.2g} mV que montrent les stations voisines : l’image ajuste donc du bruit. Augmentez-le, ou videz-le.</translation></message>
<message><source>The image ends at a depth of {bottom:.3g} m, above a source that is {depth:.3g} m deep. Raise DEPTH.</source>
  <translation>L’image s’arrête à {bottom:.3g} m de profondeur, au-dessus d’une source située à {depth:.3g} m de profondeur. Augmentez DEPTH.</translation></message>
<message><source>The list has reached its maximum of {count} sources. There may be more, and several of those listed may represent one broad body. To locate one anomaly better, select the stations around it.</source>
  <translation>La liste a atteint son maximum de {count} sources. Il peut y en avoir d’autres, et plusieurs de la liste peuvent représenter un seul corps étendu. Pour mieux localiser une anomalie, sélectionnez les stations qui l’entourent.</translation></message>
<message><source>The map has a regional trend with a slope of {slope:.2g} mV/km. The list of sources allows for it, but the image does not. Remove it first with “Remove a trend” (removetrend).</source>
  <translation>La carte présente une tendance régionale dont la pente est de {slope:.2g} mV/km. La liste des sources en tient compte, mais pas l’image. Retirez-la d’abord avec « Retirer une tendance » (removetrend).</translation></message>
<message><source>The SP is the same at all the stations. Check the SP column.</source>
  <translation>Le PS est le même à toutes les stations. Vérifiez la colonne de PS.</translation></message>
<message><source>There are stations at only {count} positions, and a 3-D inversion needs at least {fewest}. Add more stations.</source>
  <translation>Il n’y a de stations qu’en {count} positions, et une inversion 3D en demande au moins {fewest}. Ajoutez des stations.</translation></message>
<message><source>The stations all lie on one line, so the data cannot show on which side of it a source lies. Add lines across it, or use “Invert for current sources” (invertsources).</source>
  <translation>Les stations sont toutes sur une même ligne : les données ne peuvent donc pas montrer de quel côté se trouve une source. Ajoutez des lignes transversales, ou utilisez « Inverser en sources de courant » (invertsources).</translation></message>
<message><source>The stations come from {count} disconnected parts, each with its own zero. Tie them first, or, if they share one zero, remove the field “part”.</source>
  <translation>Les stations viennent de {count} parties non reliées, chacune avec son propre zéro. Raccordez-les d’abord ou, si elles ont le même zéro, supprimez le champ « part ».</translation></message>
<message><source>Subtracts electrode drift, and the natural variation recorded at a base station, from the readings.</source>
  <translation>Soustrait des lectures la dérive des électrodes et la variation naturelle enregistrée à une station de base.</translation></message>
<message><source>A tip-to-tip check is a reading with the two electrodes touching, which gives their offset. The offset is interpolated in time between checks, but never across a night or a change of electrodes. A reading before the first or after the last check of its day takes the nearest check, with a warning. The offset changes sign with leapfrog polarity, and is scaled to the step of a towed dipole.</source>
  <translation>Un contrôle pointe à pointe est une lecture faite avec les deux électrodes en contact, qui donne leur décalage. Le décalage est interpolé dans le temps entre les contrôles, mais jamais à travers une nuit ou un changement d’électrodes. Une lecture faite avant le premier ou après le dernier contrôle de son jour prend le contrôle le plus proche, avec un avertissement. Le décalage change de signe avec la polarité en saute-mouton, et est mis à l’échelle du pas d’un dipôle tracté.</translation></message>
<message><source>A time zone may follow each time or stand in the heading of the column. If only one table gives a zone, the other is taken to share it. Elapsed times need their unit in the heading, as in "Time (s)". To compare them with clock times, put a row such as "Start: 2024-05-14 07:00" above the headings.</source>
  <translation>Un fuseau horaire peut suivre chaque heure ou figurer dans l’en-tête de la colonne. Si une seule table indique un fuseau, l’autre est supposée le partager. Un temps écoulé doit avoir son unité dans l’en-tête, par exemple « Temps (s) ». Pour le comparer à des heures, placez une rangée telle que « Début : 2024-05-14 07:00 » au-dessus des en-têtes.</translation></message>
<message><source>Removing a line's mean or trend also removes any real gradient along it. Do not interpret the trend of such a line.</source>
  <translation>Retirer la moyenne ou la tendance d’une ligne retire aussi tout gradient réel le long de celle-ci. N’interprétez pas la tendance d’une telle ligne.</translation></message>
<message><source>Measurements with times.</source>
  <translation>Mesures avec leurs heures.</translation></message>
<message><source>A table of times and tip-to-tip offsets in mV, read with the leads as in the survey. A column named Electrodes, or a note such as "new electrodes", marks a change of pair.</source>
  <translation>Un tableau d’heures et de décalages pointe à pointe en mV, lus avec les fils branchés comme pendant le levé. Une colonne nommée Electrodes, ou une note telle que "new electrodes", signale un changement de paire.</translation></message>
<message><source>A table of times and the potential of a stationary dipole, in mV.</source>
  <translation>Un tableau des heures et du potentiel d’un dipôle fixe, en mV.</translation></message>
<message><source>For lines with no checks. The mean meter reading of each line, or its linear trend in time, is taken as the electrode offset and subtracted.</source>
  <translation>Pour les lignes sans contrôles. La lecture moyenne du voltmètre sur chaque ligne, ou sa tendance linéaire dans le temps, est prise comme décalage d’électrode et soustraite.</translation></message>
<message><source>The reading, V(front) − V(rear), in mV.</source>
  <translation>La lecture, V(avant) − V(arrière), en mV.</translation></message>
<message><source>When each reading was made, on the same clock as the checks.</source>
  <translation>L’heure de chaque lecture, à la même horloge que les contrôles.</translation></message>
<message><source>Only the base log's departure from this level, in mV, is subtracted. When empty: its first value. With 0, the log is subtracted as it stands.</source>
  <translation>Seul l’écart entre l’enregistrement de la base et ce niveau, en mV, est soustrait. Si vide : sa première valeur. Avec 0, l’enregistrement est soustrait tel quel.</translation></message>
<message><source>The measurements, with the corrected reading in dv_mv, the original reading in raw_mv, and the correction that was subtracted in drift_mv, all in mV.</source>
  <translation>Les mesures, avec la lecture corrigée dans dv_mv, la lecture d’origine dans raw_mv et la correction soustraite dans drift_mv, toutes en mV.</translation></message>
<message><source>The checks, the base log and the correction against time, the readings outside their times, and the loop closures before and after the correction.</source>
  <translation>Les contrôles, l’enregistrement de la base et la correction en fonction du temps, les lectures hors de leur période, et les fermetures de boucle avant et après la correction.</translation></message>
<message><source>For models in which the checks are optional. With nothing to correct with, the readings are copied unchanged.</source>
  <translation>Pour les modèles dans lesquels les contrôles sont facultatifs. Si rien ne permet de corriger, les lectures sont copiées sans modification.</translation></message>
<message><source>The column that names the pair of electrodes of each reading, as the checks name it.</source>
  <translation>La colonne qui nomme la paire d’électrodes de chaque lecture, comme dans les contrôles.</translation></message>
<message><source>The column that names the crew of each reading, as the checks name it. When empty: a column called Crew, Team or the like.</source>
  <translation>La colonne qui nomme l’équipe de chaque lecture, comme dans les contrôles. Si vide : une colonne nommée Équipe, Opérateur ou équivalent.</translation></message>
<message><source>The heading of the time column, or its number from 1. Join columns for the hour, minute and second with +, as in 4+5+6. When empty: found by its heading or its values.</source>
  <translation>L’en-tête de la colonne de l’heure, ou son numéro à partir de 1. Reliez par + les colonnes de l’heure, de la minute et de la seconde, par exemple 4+5+6. Si vide : trouvée d’après son en-tête ou ses valeurs.</translation></message>
<message><source>The heading of the date column, or its number from 1. Join columns for the year, month and day with +, as in 1+2+3. Enter - to use none.</source>
  <translation>L’en-tête de la colonne de la date, ou son numéro à partir de 1. Reliez par + les colonnes de l’année, du mois et du jour, par exemple 1+2+3. Saisissez - pour n’en utiliser aucune.</translation></message>
<message><source>The column that names the survey line to which each entry applies. Enter - to use none.</source>
  <translation>La colonne qui nomme la ligne de mesure à laquelle s’applique chaque entrée. Saisissez - pour n’en utiliser aucune.</translation></message>
<message><source>The column that names the pair of electrodes. Enter - to use none.</source>
  <translation>La colonne qui nomme la paire d’électrodes. Saisissez - pour n’en utiliser aucune.</translation></message>
<message><source>The column in which a note such as "new electrodes" marks a change of pair. When empty: every column that has no other role. Enter - to use none.</source>
  <translation>La colonne où une remarque telle que « nouvelles électrodes » signale un changement de paire. Si vide : toute colonne sans autre rôle. Saisissez - pour n’en utiliser aucune.</translation></message>
<message><source>The unit of the values. By default it is taken from their heading, or else is mV.</source>
  <translation>L’unité des valeurs. Par défaut, celle de leur en-tête, ou sinon le mV.</translation></message>
<message><source>The column that names the crew or the field book of each check. Enter - to use none.</source>
  <translation>La colonne qui nomme l’équipe ou le carnet de chaque contrôle. Saisissez - pour n’en utiliser aucune.</translation></message>
<message><source>How the electrodes were moved. Gradient: each reading is the step from the station before. Fixed base: each reading is made against a base station, which may move. Leapfrog: the readings are steps whose sign alternates, and the first has its true sign. Towed dipole: a short dipole is logged on the move. Automatic: the array is recognised from the columns, the loops and the signs.</source>
  <translation>La façon dont les électrodes ont été déplacées. Gradient : chaque lecture est la différence avec la station précédente. Base fixe : chaque lecture est faite par rapport à une station de base, qui peut être déplacée. Saute-mouton : les lectures sont des différences dont le signe alterne, et la première a son vrai signe. Dipôle tracté : un dipôle court est enregistré en mouvement. Automatique : le dispositif est reconnu d’après les colonnes, les boucles et les signes.</translation></message>
<message><source>The distance between the electrodes of a towed dipole, in metres. The leading electrode is the positive one.</source>
  <translation>La distance entre les électrodes d’un dipôle tracté, en mètres. L’électrode de tête est l’électrode positive.</translation></message>
<message><source>Reads field books or logger files (CSV, TXT, DAT, XLSX or ODS) into a layer of measurements.</source>
  <translation>Lit des carnets de terrain ou des fichiers d’enregistreur (CSV, TXT, DAT, XLSX ou ODS) dans une couche de mesures.</translation></message>
<message><source>The columns and the electrode array are recognised from the values, units and headings, in many languages. Titles, remarks, decimal commas and a sheet for each day need no editing. Repeated readings in several columns are averaged, and your other columns are kept. If the file is ambiguous, the import stops and names the setting that decides.</source>
  <translation>Les colonnes et le dispositif d’électrodes sont reconnus d’après les valeurs, les unités et les en-têtes, dans de nombreuses langues. Les titres, les remarques, les virgules décimales et une feuille par jour ne demandent aucune retouche. Les lectures répétées dans plusieurs colonnes sont moyennées, et vos autres colonnes sont conservées. Si le fichier est ambigu, l’import s’arrête et nomme le paramètre qui tranche.</translation></message>
<message><source>Each field book is read on its own, and the books are then joined by position. Two names at one place become one station. A name that recurs at another place gets the name of its field book as a prefix.</source>
  <translation>Chaque carnet de terrain est lu séparément, puis les carnets sont réunis d’après les positions. Deux noms au même endroit deviennent une seule station. Un nom qui revient à un autre endroit reçoit en préfixe le nom de son carnet.</translation></message>
<message><source>Look at the report: it shows how each column was used, and plots each line. Do not trust the long trend of a towed dipole, because any electrode offset adds up along the line.</source>
  <translation>Regardez le rapport : il montre comment chaque colonne a été utilisée, et trace chaque ligne. Ne vous fiez pas à la tendance longue d’un dipôle tracté, car tout décalage des électrodes s’accumule le long de la ligne.</translation></message>
<message><source>A table with one row for each reading.</source>
  <translation>Un tableau avec une ligne par lecture.</translation></message>
<message><source>Further field books, in the order of work. Their formats and electrode arrays may differ, but all eastings and northings must be in one CRS.</source>
  <translation>Les autres carnets, dans l’ordre du travail. Formats et dispositifs d’électrodes peuvent différer, mais toutes les coordonnées projetées doivent être dans un même SCR.</translation></message>
<message><source>Stations of different field books are one station if they lie within this many metres. When empty: about 6 m at the end of a line and 2 m or more along it, and less where the stations are closely spaced.</source>
  <translation>Des stations de carnets différents n’en font qu’une si elles sont à moins de cette distance, en mètres. Si vide : environ 6 m au bout d’une ligne et 2 m ou plus le long de celle-ci, et moins là où les stations sont serrées.</translation></message>
<message><source>The CRS of eastings and northings, and of the output. Longitudes and latitudes need none.</source>
  <translation>Le SCR des coordonnées est et nord, et celui de la sortie. Les longitudes et les latitudes n’en ont pas besoin.</translation></message>
<message><source>Points named like the stations, such as GPX waypoints, or a table of names and coordinates in CRS, such as a GNSS receiver exports. Their positions take precedence.</source>
  <translation>Points nommés comme les stations, par exemple des waypoints GPX, ou table de noms et de coordonnées dans le SCR choisi, comme en exporte un récepteur GNSS. Leurs positions sont prioritaires.</translation></message>
<message><source>The column of STATIONS that holds the names. When empty: the column called station or name.</source>
  <translation>La colonne de STATIONS qui contient les noms. Si vide : la colonne nommée station ou name.</translation></message>
<message><source>One feature for each reading, drawn from the rear electrode to the front one. It has the reading in dv_mv (mV), and its field book and row. Tick the column exclude to reject a reading.</source>
  <translation>Une entité par lecture, tracée de l’électrode arrière à l’électrode avant. Elle porte la lecture dans dv_mv (mV), ainsi que son carnet (book) et sa rangée (row). Cochez la colonne exclude pour rejeter une lecture.</translation></message>
<message><source>Reads a table of positions and potentials, as surveys are published, into a layer of stations.</source>
  <translation>Lit un tableau de positions et de potentiels, tel qu’on publie les levés, dans une couche de stations.</translation></message>
<message><source>Columns are recognised as in a field book. With no headings, three columns of numbers are x, y and the potential in mV. The stations can be mapped, cut into profiles, or compared with another survey.</source>
  <translation>Les colonnes sont reconnues comme dans un carnet de terrain. Sans en-têtes, trois colonnes de nombres sont x, y et le potentiel en mV. Les stations peuvent être cartographiées, découpées en profils ou comparées à un autre levé.</translation></message>
<message><source>The values are imported unchanged, so they must all be relative to one reference station. For raw readings, use “Import a field book”.</source>
  <translation>Les valeurs sont importées telles quelles : elles doivent donc toutes se rapporter à une même station de référence. Pour des lectures brutes, utilisez « Importer un carnet de terrain ».</translation></message>
<message><source>If the same stations were measured on several dates, the date is added to the name of their line. Select one visit before you make a map.</source>
  <translation>Si les mêmes stations ont été mesurées à plusieurs dates, la date est ajoutée au nom de leur profil. Sélectionnez une seule campagne avant de faire une carte.</translation></message>
<message><source>A table with one row for each station (CSV, TXT, DAT, XYZ, XLSX or ODS).</source>
  <translation>Un tableau avec une ligne par station (CSV, TXT, DAT, XYZ, XLSX ou ODS).</translation></message>
<message><source>One point for each station, with its name (station), its SP (sp_mv) and its standard error (sigma_mv). The line, the elevation (elev_m) and your other columns are kept, if the table has them.</source>
  <translation>Un point par station, avec son nom (station), son PS (sp_mv) et son erreur type (sigma_mv). La ligne, l’altitude (elev_m) et vos autres colonnes sont conservées, si la table en a.</translation></message>
<message><source>Puts readings that have no good coordinates on traverse lines that you drew or tracked.</source>
  <translation>Place les lectures sans bonnes coordonnées sur des lignes de cheminement que vous avez tracées ou enregistrées au GPS.</translation></message>
<message><source>Each reading is matched to its line by the line's name. By default, readings are placed by their chainage (the distance along the line) if they have one, by projection if they are points, and otherwise evenly in row order. If the first reading of a line is neither empty nor 0, it is taken as measured from the start of the line.</source>
  <translation>Chaque lecture est associée à sa ligne par le nom de celle-ci. Par défaut, les lectures sont placées selon leur chaînage (la distance le long de la ligne) si elles en ont un, par projection si ce sont des points, et sinon à pas régulier dans l’ordre des rangées. Si la première lecture d’une ligne n’est ni vide ni nulle, elle est supposée mesurée depuis le début de la ligne.</translation></message>
<message><source>Draw each line in the direction in which it was walked. Do not trust even spacing where the true spacing varied. On steep ground, a chainage measured by tape is longer than the line on the map.</source>
  <translation>Tracez chaque ligne dans le sens où elle a été parcourue. Ne vous fiez pas au placement à pas régulier là où l’espacement a varié, ni au chaînage au ruban en terrain raide, qui est plus long que la ligne sur la carte.</translation></message>
<message><source>The traverse lines. Features with the same name are joined end to end.</source>
  <translation>Les lignes de cheminement. Les entités de même nom sont mises bout à bout.</translation></message>
<message><source>A table or points, with one row for each reading, in the order of the walk.</source>
  <translation>Une table ou des points, avec un enregistrement par lecture, dans l’ordre du parcours.</translation></message>
<message><source>How the readings get their positions on the line. Automatic takes the chainage if there is one, then the points, and otherwise even spacing.</source>
  <translation>La façon dont les lectures sont positionnées sur la ligne. Automatique prend le chaînage s’il y en a un, puis les points, et sinon un pas régulier.</translation></message>
<message><source>Scales each line's chainages so that the greatest falls at its end.</source>
  <translation>Met à l’échelle les chaînages de chaque ligne pour que le plus grand tombe à son extrémité.</translation></message>
<message><source>One feature for each reading, drawn from the rear electrode to the front one, with the reading in dv_mv (mV).</source>
  <translation>Une entité par lecture, tracée de l’électrode arrière à l’électrode avant, avec la lecture dans dv_mv (mV).</translation></message>
<message><source>Gives lines that cross or nearly meet a common station, so that they form loops.</source>
  <translation>Donne une station commune aux lignes qui se croisent ou se rejoignent presque, afin qu’elles forment des boucles.</translation></message>
<message><source>At a crossing, both readings are split in proportion to the lengths of their pieces, and so are their variances. A fixed-base line is crossed along the path of the roving electrode, and gains an interpolated reading there. Two stations that nearly meet are linked by a reading of 0 mV.</source>
  <translation>À un croisement, les deux lectures sont partagées au prorata de la longueur de leurs morceaux, de même que leurs variances. Une ligne en base fixe est croisée sur le trajet de l’électrode mobile, et y gagne une lecture interpolée. Deux stations qui se touchent presque sont reliées par une lecture de 0 mV.</translation></message>
<message><source>The SP is taken to vary linearly between stations. Do not trust such a tie where the SP changes quickly: a measured tie is always better.</source>
  <translation>Le PS est supposé linéaire entre les stations. Ne vous fiez pas à un tel raccord là où il varie vite : un raccord mesuré vaut toujours mieux.</translation></message>
<message><source>The readings, as lines from the rear electrode to the front one.</source>
  <translation>Les lectures, sous forme de lignes allant de l’électrode arrière à l’électrode avant.</translation></message>
<message><source>Lines that come within this many metres of each other are tied. When empty: 2 m, or a quarter of the typical station spacing if that is less.</source>
  <translation>Les lignes qui s’approchent à moins de cette distance, en mètres, sont raccordées. Si vide : 2 m, ou le quart de l’espacement typique des stations si c’est moins.</translation></message>
<message><source>Ties only the crossings between disconnected parts of the survey. A connected survey is copied unchanged.</source>
  <translation>Ne raccorde que les croisements entre parties disjointes du levé. Un levé d’un seul tenant est copié sans changement.</translation></message>
<message><source>All the readings, as straight lines. The column var_factor holds the share of the original reading's variance that each piece has.</source>
  <translation>Toutes les lectures, en lignes droites. La colonne var_factor donne la part de la variance de la lecture d’origine qui revient à chaque morceau.</translation></message>
<message><source>A point for each tie, with its two lines, their field books and rows, and the distance between the lines in metres.</source>
  <translation>Un point par raccord, avec ses deux lignes, leurs carnets et leurs rangées, et la distance entre les lignes en mètres.</translation></message>
<message><source>Lays out the self-potential (SP) map for a report or a paper, as a PDF, an SVG or a 300 dpi PNG. Text stays editable in a PDF or SVG.</source>
  <translation>Met en page la carte de potentiel spontané (PS) pour un rapport ou un article, en PDF, en SVG ou en PNG à 300 ppp. Le texte reste modifiable dans un PDF ou un SVG.</translation></message>
<message><source>The sheet shows the map over a hillshade, with labelled contours, the stations and the reference station. It has a colour bar, coordinates, a scale bar and a north arrow, and states the CRS and the contour interval. Negative contours are dashed, so the sign can be read in greyscale too. The layers may be in any CRS.</source>
  <translation>La feuille montre la carte sur un ombrage, avec des isolignes cotées, les stations et la station de référence. Elle porte une barre de couleurs, les coordonnées, une échelle et une flèche du nord, et indique le SCR et l’équidistance. Les isolignes négatives sont en tirets : le signe se lit donc aussi en niveaux de gris. Les couches peuvent être dans n’importe quel SCR.</translation></message>
<message><source>In QGIS Desktop the sheet stays in the project as a print layout, under Project → Layouts. Its layers are copies, in an unticked group with the name of the layout. If you restyle those layers later, the colour bar is not updated.</source>
  <translation>Dans QGIS Desktop, la feuille reste dans le projet comme mise en page, sous Projet → Mises en page. Ses couches sont des copies, dans un groupe décoché qui porte le nom de la mise en page. Si vous changez ensuite leur style, la barre de couleurs n’est pas mise à jour.</translation></message>
<message><source>A raster of SP in mV, or the depth slices of a 3-D source inversion. If its style is singleband pseudocolour, the sheet uses the same band and colours.</source>
  <translation>Un raster de PS en mV, ou les tranches de profondeur d’une inversion 3D des sources. Si son style est en pseudo-couleur à bande unique, la feuille reprend la même bande et les mêmes couleurs.</translation></message>
<message><source>The stations to mark. If there are so many that they would merge on paper, only some are drawn, and the sheet says how many.</source>
  <translation>Les stations à marquer. Si elles sont si nombreuses qu’elles se confondraient sur le papier, seules certaines sont dessinées, et la feuille indique combien.</translation></message>
<message><source>Contour lines, with their level in a column named sp_mv, level or elev. If empty, contours are computed from the raster, as a temporary layer that a saved project does not keep.</source>
  <translation>Des isolignes, avec leur niveau dans une colonne nommée sp_mv, level ou elev. Si vide, les isolignes sont calculées à partir du raster, dans une couche temporaire qu’un projet enregistré ne conserve pas.</translation></message>
<message><source>A digital elevation model: a raster of elevations, for the hillshade.</source>
  <translation>Un modèle numérique de terrain : un raster d’altitudes, pour l’ombrage.</translation></message>
<message><source>The title is printed as typed. If empty, the name of the raster is used.</source>
  <translation>Le titre est imprimé tel quel. Si vide, le nom du raster est utilisé.</translation></message>
<message><source>The two journal sizes have a fixed width, and the height that the map needs. A4, A3 and Letter are portrait or landscape, whichever suits the map.</source>
  <translation>Les deux formats de revue ont une largeur fixe, et la hauteur qu’exige la carte. A4, A3 et Letter sont en portrait ou en paysage, selon ce qui convient à la carte.</translation></message>
<message><source>The name of the station to mark as the reference. If empty, the stations that “Adjust network” held fixed are marked, or else the only station whose sp_mv and sigma_mv are both 0.</source>
  <translation>Le nom de la station à marquer comme référence. Si vide, les stations que « Compenser le réseau » a tenues fixes sont marquées, ou sinon la seule station dont sp_mv et sigma_mv valent tous deux 0.</translation></message>
<message><source>The interval, in mV, of the contours that are computed from the raster. If empty, a round number is chosen.</source>
  <translation>L’équidistance, en mV, des isolignes calculées à partir du raster. Si vide, un nombre rond est choisi.</translation></message>
<message><source>Adds the sheet to the project as a print layout that you can edit. Untick it for batch processing. An existing layout is never replaced.</source>
  <translation>Ajoute la feuille au projet comme mise en page modifiable. Décochez pour un traitement par lot. Une mise en page existante n’est jamais remplacée.</translation></message>
<message><source>A PDF, SVG or PNG file, according to its extension.</source>
  <translation>Un fichier PDF, SVG ou PNG, selon son extension.</translation></message>
<message><source>Plots the self-potential (SP) with its errors, and the elevation, against distance, as a PDF, an SVG or a 300 dpi PNG. Text stays editable in a PDF or SVG.</source>
  <translation>Trace le potentiel spontané (PS) avec ses erreurs, et l’altitude, en fonction de la distance, en PDF, en SVG ou en PNG à 300 ppp. Le texte reste modifiable dans un PDF ou un SVG.</translation></message>
<message><source>The input is a layer of profiles or of stations. Each line of stations is plotted in the order of its stations. The shaded bands show ±2 standard errors. A curve is broken at any gap of more than five station spacings.</source>
  <translation>L’entrée est une couche de profils ou de stations. Chaque ligne de stations est tracée dans l’ordre de ses stations. Les bandes colorées montrent ±2 erreurs types. Une courbe s’interrompt à toute lacune de plus de cinq fois l’espacement des stations.</translation></message>
<message><source>The last panel plots SP against elevation. Where rain infiltrates to a water table, SP decreases linearly with elevation. Where SP increases with elevation, or departs from that straight line, look for a hydrothermal zone.</source>
  <translation>Le dernier panneau donne le PS en fonction de l’altitude. Là où la pluie s’infiltre jusqu’à une nappe, le PS décroît linéairement avec l’altitude. Là où le PS croît avec l’altitude, ou s’écarte de cette droite, cherchez une zone hydrothermale.</translation></message>
<message><source>Profiles, or stations with the name of their line in a column named line. Elevations and standard errors (sigma_mv) are used if the layer has them.</source>
  <translation>Des profils, ou des stations avec le nom de leur ligne dans une colonne nommée line. Les altitudes et les erreurs types (sigma_mv) sont utilisées si la couche en a.</translation></message>
<message><source>If unticked, up to eight profiles share one plot. A PDF has a page for each plot. An SVG or PNG holds only the first eight plots.</source>
  <translation>Si la case est décochée, jusqu’à huit profils partagent un graphique. Un PDF a une page par graphique. Un SVG ou un PNG ne contient que les huit premiers graphiques.</translation></message>
<message><source>This panel is drawn only if the stations have elevations, and these are not all equal.</source>
  <translation>Ce panneau n’est tracé que si les stations ont des altitudes, et qu’elles ne sont pas toutes égales.</translation></message>
<message><source>The title is printed as typed. If empty, the name of the profile or of the layer is used.</source>
  <translation>Le titre est imprimé tel quel. Si vide, le nom du profil ou de la couche est utilisé.</translation></message>
<message><source>Imports field books, corrects electrode drift, adjusts the network and maps the self-potential (SP), in one run.</source>
  <translation>Importe des carnets de terrain, corrige la dérive des électrodes, compense le réseau et cartographie le potentiel spontané (PS), en une seule exécution.</translation></message>
<message><source>Only the files and the CRS of their coordinates are needed. Drift is corrected only if there are tip-to-tip checks. If the survey would otherwise fall into unconnected parts, lines are tied where they cross.</source>
  <translation>Seuls les fichiers et le SCR de leurs coordonnées sont nécessaires. La dérive n’est corrigée que s’il y a des contrôles pointe à pointe. Si le levé devait sinon se séparer en parties non reliées, les lignes sont raccordées là où elles se croisent.</translation></message>
<message><source>Read the report before you trust the map. For more settings, run the steps one by one, or open this model in the model designer from its right-click menu.</source>
  <translation>Lisez le rapport avant de vous fier à la carte. Pour plus de réglages, exécutez les étapes une à une, ou ouvrez ce modèle dans le modeleur depuis son menu contextuel.</translation></message>
<message><source>Samples a profile from a self-potential (SP) map along each drawn line, and fits buried bodies to that profile.</source>
  <translation>Extrait un profil d’une carte de potentiel spontané (PS) le long de chaque ligne tracée, et ajuste des corps enfouis à ce profil.</translation></message>
<message><source>Draw each line across the middle of an anomaly, and well past it on both sides.</source>
  <translation>Tracez chaque ligne par le milieu d’une anomalie, en la dépassant largement des deux côtés.</translation></message>
<message><source>Do not trust a depth where few stations lie near the line: the map is only interpolated there.</source>
  <translation>Ne vous fiez pas à une profondeur là où peu de stations sont proches de la ligne : la carte n’y est qu’interpolée.</translation></message>
<message><source>Projects the stations near one drawn line onto a profile, and inverts their self-potential (SP) for current sources.</source>
  <translation>Projette sur un profil les stations proches d’une ligne tracée, et inverse leur potentiel spontané (PS) en sources de courant.</translation></message>
<message><source>The section is drawn on the map beside the line. Point sources are also fitted, tested for significance against the noise, and listed in the output Sources.</source>
  <translation>La coupe est dessinée sur la carte à côté de la ligne. Des sources ponctuelles sont aussi ajustées, soumises à un test de significativité face au bruit, et listées dans la sortie Sources.</translation></message>
<message><source>The inversion is 2-D: it assumes that the ground does not change at right angles to the line. Do not trust depths under a small, round anomaly.</source>
  <translation>L’inversion est en 2D : elle suppose le sous-sol invariant perpendiculairement à la ligne. Ne vous fiez pas aux profondeurs sous une petite anomalie ronde.</translation></message>
<message><source>Maps the self-potential (SP) of the stations, and inverts it for current sources in three dimensions, taking account of the topography.</source>
  <translation>Cartographie le potentiel spontané (PS) des stations, et l’inverse en sources de courant en trois dimensions, en tenant compte de la topographie.</translation></message>
<message><source>The output Sources lists point sources with their 95% confidence intervals. Each is tested for significance against the noise. The depth slices show the distribution of current around them.</source>
  <translation>La sortie Sources liste des sources ponctuelles avec leurs intervalles de confiance à 95 %. Chacune est soumise à un test de significativité face au bruit. Les tranches de profondeur montrent la distribution du courant autour d’elles.</translation></message>
<message><source>Trust a feature of the depth slices only if Sources has a source there with doubt = 0. Do not trust the size of the currents if the resistivity is a guess.</source>
  <translation>Ne vous fiez à une structure des tranches de profondeur que si Sources y a une source avec doubt = 0. Ne vous fiez pas à l’intensité des courants si la résistivité est supposée.</translation></message>
<message><source>Turns readings between stations into one consistent SP value for each station, with its standard error.</source>
  <translation>Transforme des lectures entre stations en une valeur de PS cohérente pour chaque station, avec son erreur type.</translation></message>
<message><source>Each feature is one reading in mV: the potential at its end (the front electrode) minus that at its start (the rear electrode). The readings around a loop should add up to zero. Their actual sum, the loop closure, is distributed over the readings. Stations are identified by name or, without names, by ends that meet. The limit is 5 million readings.</source>
  <translation>Chaque entité est une lecture en mV : le potentiel à sa fin (l’électrode avant) moins celui à son début (l’électrode arrière). La somme des lectures le long d’une boucle devrait être nulle. Leur somme réelle, la fermeture de boucle, est répartie sur les lectures. Les stations sont identifiées par leur nom ou, à défaut, par les extrémités qui se rejoignent. La limite est de 5 millions de lectures.</translation></message>
<message><source>Every method tests the loop closures against the noise, and the report lists the suspected blunders to measure again. Least squares is the safe choice. Robust also resists blunders and needs no tuning. The smooth methods of Minsley and others (2008) also require the SP to be smooth. They help where it varies gently, but they flatten real anomalies where it is rough.</source>
  <translation>Chaque méthode compare les fermetures de boucle au bruit, et le rapport liste les erreurs grossières présumées à mesurer de nouveau. Les moindres carrés sont le choix sûr. La méthode robuste résiste en outre aux erreurs grossières et ne demande aucun réglage. Les méthodes de lissage de Minsley et al. (2008) imposent aussi un PS lisse. Elles aident là où il varie doucement, mais aplatissent de vraies anomalies là où il est irrégulier.</translation></message>
<message><source>Two electrodes never match exactly, and their offset accumulates along a line. Where the loop closures show electrode offsets, these are removed and listed. The standard errors are relative to the reference station. They include the uncertainty of those offsets, and they are larger where a reading is suspect or the noise is estimated from few loops.</source>
  <translation>Deux électrodes ne sont jamais identiques, et leur décalage s’accumule le long d’une ligne. Lorsque les fermetures de boucle montrent des décalages d’électrode, ceux-ci sont retirés et listés. Les erreurs types sont relatives à la station de référence. Elles incluent l’incertitude de ces décalages, et sont plus grandes lorsqu’une lecture est suspecte ou que le bruit est estimé à partir de peu de boucles.</translation></message>
<message><source>Do not trust a reading that is in no loop: nothing checks it, and an error in it shifts every station beyond it. If parallel lines are all walked in the same direction, an electrode offset tilts the map and every loop still closes. The standard errors leave this out, so repeat one line in reverse. They also leave out drift within a line, so correct the drift first. Each disconnected part of the survey gets its own zero.</source>
  <translation>Ne vous fiez pas à une lecture qui n’est dans aucune boucle : rien ne la contrôle, et une erreur y décale toutes les stations suivantes. Si des lignes parallèles sont toutes parcourues dans le même sens, un décalage d’électrode incline la carte et toutes les boucles ferment quand même. Les erreurs types n’en tiennent pas compte : répétez donc une ligne en sens inverse. Elles ignorent aussi la dérive au sein d’une ligne : corrigez donc d’abord la dérive. Chaque partie isolée du levé reçoit son propre zéro.</translation></message>
<message><source>The readings. Each feature runs from the rear electrode to the front one. A feature with many vertices is one reading between its two ends.</source>
  <translation>Les lectures. Chaque entité va de l’électrode arrière à l’électrode avant. Une entité à plusieurs sommets est une seule lecture entre ses deux extrémités.</translation></message>
<message><source>The reading, front minus rear, in mV. Features without one are skipped and counted.</source>
  <translation>La lecture, avant moins arrière, en mV. Les entités qui n’en ont pas sont ignorées et comptées.</translation></message>
<message><source>Least squares fits the readings alone. Smooth L2 and smooth L1 also penalise roughness along the lines. L2 minimises squared residuals, and L1 absolute residuals, which resists blunders. Robust rejects blunders, and smooths only as far as the data themselves justify.</source>
  <translation>Les moindres carrés ajustent les seules lectures. Les lissages L2 et L1 pénalisent aussi la rugosité le long des lignes. L2 minimise les carrés des résidus, et L1 leurs valeurs absolues, ce qui résiste aux erreurs grossières. La méthode robuste rejette les erreurs grossières, et ne lisse qu’autant que les données le justifient.</translation></message>
<message><source>The name of the station whose potential is held fixed. When empty: the rear station of the first reading.</source>
  <translation>Le nom de la station dont le potentiel est fixé. Si vide : la station arrière de la première lecture.</translation></message>
<message><source>The potential of the reference station, in mV.</source>
  <translation>Le potentiel de la station de référence, en mV.</translation></message>
<message><source>Polygons such as a lake or the sea. The stations in each share one potential.</source>
  <translation>Polygones tels qu’un lac ou la mer. Les stations de chacun partagent un même potentiel.</translation></message>
<message><source>With Automatic, electrode offsets are removed only if they explain the loop closures far better than noise or blunders do. The last two choices always solve for them, and give large standard errors where the loops cannot measure them.</source>
  <translation>Avec Automatique, les décalages d’électrode ne sont retirés que s’ils expliquent les fermetures de boucle bien mieux que le bruit ou des erreurs grossières. Les deux derniers choix les calculent toujours, et donnent de grandes erreurs types là où les boucles ne peuvent pas les mesurer.</translation></message>
<message><source>The name of the pair of electrodes that took each reading. Without one, each line may have its own offset.</source>
  <translation>Le nom de la paire d’électrodes qui a pris chaque lecture. À défaut, chaque ligne peut avoir son propre décalage.</translation></message>
<message><source>Points whose potential is known, matched by their station column or else by position. If the station of that name lies elsewhere, the position decides, with a warning. The points replace the default reference and are taken as exact.</source>
  <translation>Des points de potentiel connu, appariés par leur colonne station ou, à défaut, par leur position. Si la station de ce nom se trouve ailleurs, la position l’emporte, avec un avertissement. Les points remplacent la référence par défaut et sont tenus pour exacts.</translation></message>
<message><source>The known potential, in mV.</source>
  <translation>Le potentiel connu, en mV.</translation></message>
<message><source>With “As measured”, each reading of the roving electrode stands alone, and a loop closure is distributed only over the readings that tie the bases. Spreading distributes it over all the stations walked, which suits an error that grows with time.</source>
  <translation>Avec « Tels que mesurés », chaque lecture de l’électrode mobile est indépendante, et une fermeture de boucle n’est répartie que sur les lectures qui raccordent les bases. L’autre choix la répartit sur toutes les stations parcourues, ce qui convient à une erreur qui croît avec le temps.</translation></message>
<message><source>How the smooth methods choose the smoothing weight λ. “Target misfit” smooths until the residuals are as large as the noise. “L-curve” takes the corner of the curve of roughness against misfit. “The given λ” uses the value that you enter.</source>
  <translation>La façon dont les méthodes de lissage choisissent le poids du lissage λ. « Écart d’ajustement cible » lisse jusqu’à ce que les résidus soient aussi grands que le bruit. « Courbe en L » prend le coude de la courbe de la rugosité en fonction de l’écart d’ajustement. « Le λ indiqué » utilise la valeur que vous saisissez.</translation></message>
<message><source>The weight of roughness against misfit, in m⁴/mV². 0 means no smoothing.</source>
  <translation>Le poids de la rugosité face à l’écart d’ajustement, en m⁴/mV². 0 signifie aucun lissage.</translation></message>
<message><source>The data misfit is the sum of the squared (L2) or absolute (L1) residuals, each divided by the noise. Its target is the value that noise alone would give, times this factor. A factor above 1 smooths more.</source>
  <translation>L’écart d’ajustement aux données est la somme des carrés (L2) ou des valeurs absolues (L1) des résidus, chacun divisé par le bruit. Sa cible est la valeur que donnerait le bruit seul, multipliée par ce facteur. Un facteur supérieur à 1 lisse davantage.</translation></message>
<message><source>For the smooth methods: the mean of six solutions, with 2/3, 1 and 1.5 times the noise and 1 and 1.5 times the target misfit. Their range is written to sp_min and sp_max.</source>
  <translation>Pour les méthodes de lissage : la moyenne de six solutions, avec 2/3, 1 et 1,5 fois le bruit, et 1 et 1,5 fois l’écart d’ajustement cible. Leurs extrêmes sont écrits dans sp_min et sp_max.</translation></message>
<message><source>One point for each station, with station, line, sp_mv (the SP), sigma_mv (its standard error relative to the reference), elev_m, part (the connected part of the survey), sigma_rel (the standard error relative to the mean of that part, in mV) and fixed (1 for a reference or a known potential).</source>
  <translation>Un point par station, avec station, line, sp_mv (le PS), sigma_mv (son erreur type par rapport à la référence), elev_m, part (la partie connexe du levé), sigma_rel (l’erreur type par rapport à la moyenne de cette partie, en mV) et fixed (1 pour une référence ou un potentiel connu).</translation></message>
<message><source>The readings with offset_mv (the electrode offset; NULL if none was removed), resid_mv (the reading minus the offset minus the adjusted difference), std_resid (the least-squares residual in standard deviations), redundancy (the fraction of an error that shows in the residual; 0 for a reading in no loop), suspect, and its cause and reason. A reading whose exclude is 1 is rejected, but still gets its resid_mv.</source>
  <translation>Les lectures avec offset_mv (le décalage d’électrode ; NULL si aucun n’a été retiré), resid_mv (la lecture moins le décalage moins la différence compensée), std_resid (le résidu des moindres carrés en écarts types), redundancy (la fraction d’une erreur qui apparaît dans le résidu ; 0 pour une lecture hors de toute boucle), suspect, et ses cause et reason. Une lecture dont exclude vaut 1 est rejetée, mais reçoit tout de même son resid_mv.</translation></message>
<message><source>One feature for each independent loop, with closure_mv (the closure as read), offset_mv (the part of it that electrode offsets explain), expect_mv (its standard deviation from noise alone), readings (their number) and length_m.</source>
  <translation>Une entité par boucle indépendante, avec closure_mv (la fermeture telle que lue), offset_mv (la part qu’en expliquent les décalages d’électrode), expect_mv (son écart type dû au seul bruit), readings (le nombre de lectures) et length_m.</translation></message>
<message><source>Gives the change in SP since an earlier survey, with its standard error, at the stations that both surveys have.</source>
  <translation>Donne la variation de la PS depuis un levé antérieur, avec son erreur type, aux stations communes aux deux levés.</translation></message>
<message><source>Stations are matched by position, one to one. Each survey has its own zero of potential, so the difference that most stations share is removed, in each connected part of the network. The standard error combines those of both surveys with any noise that they leave unexplained. Grid the output as it is to map the change.</source>
  <translation>Les stations sont appariées une à une par leur position. Chaque levé a son propre zéro de potentiel : la différence commune à la plupart des stations est donc retirée, dans chaque partie connexe du réseau. L’erreur type combine celles des deux levés et le bruit qu’elles n’expliquent pas. Interpolez la sortie telle quelle pour cartographier la variation.</translation></message>
<message><source>By chance, about one unchanged station in twenty is marked as significant. Along the lines of an adjusted network such stations come in runs. Do not trust a single significant station. A change that covers most of a connected part is mistaken for a difference of the zeros, unless you give STABLE_AREA.</source>
  <translation>Par hasard, environ une station inchangée sur vingt est marquée comme significative. Le long des lignes d’un réseau compensé, ces stations se suivent. Ne vous fiez pas à une station significative isolée. Une variation qui couvre l’essentiel d’une partie connexe est prise pour une différence des zéros, sauf si vous donnez STABLE_AREA.</translation></message>
<message><source>The stations of the later survey.</source>
  <translation>Les stations du levé le plus récent.</translation></message>
<message><source>The stations of the earlier survey, in any CRS. Their names do not matter.</source>
  <translation>Les stations du levé antérieur, dans n’importe quel SCR. Leurs noms sont sans importance.</translation></message>
<message><source>The SP of the earlier survey, in mV.</source>
  <translation>La PS du levé antérieur, en mV.</translation></message>
<message><source>Stations match if they lie within this many metres of each other. When empty: half the station spacing up to 10 m, or more if the positions scatter.</source>
  <translation>Des stations sont appariées si elles sont à moins de cette distance l’une de l’autre, en mètres. Si vide : la moitié de l’espacement des stations, jusqu’à 10 m, ou plus si les positions sont dispersées.</translation></message>
<message><source>Polygons of ground that is known not to have changed. The difference of the zeros is taken from the stations in them.</source>
  <translation>Des polygones de terrain dont on sait qu’il n’a pas changé. La différence des zéros est tirée des stations qu’ils contiennent.</translation></message>
<message><source>The matched stations. change_mv is the later SP less the earlier, and sigma_mv is its standard error. changed is 1 where the 95% confidence interval of the change excludes zero. before and before_mv are the earlier station's name and SP, and gap_m is its distance from the later one.</source>
  <translation>Les stations appariées. change_mv est la PS récente moins l’antérieure, et sigma_mv son erreur type. changed vaut 1 là où l’intervalle de confiance à 95 % de la variation exclut zéro. before et before_mv sont le nom et la PS de la station antérieure, et gap_m sa distance à la station récente.</translation></message>
<message><source>Interpolates the SP of stations into a coloured raster with contours.</source>
  <translation>Interpole la PS des stations en un raster en couleurs avec des isolignes.</translation></message>
<message><source>Minimum curvature suits most surveys. Kriging fits a variogram, and can also map the standard error. Linear interpolation joins the stations with flat triangles and never overshoots. Repeated stations are averaged. A map can have at most 36 million cells.</source>
  <translation>La courbure minimale convient à la plupart des levés. Le krigeage ajuste un variogramme, et peut aussi cartographier l’erreur type. L’interpolation linéaire relie les stations par des triangles plans et ne dépasse jamais leurs valeurs. Les stations répétées sont moyennées. Une carte compte au plus 36 millions de cellules.</translation></message>
<message><source>Do not trust the map between lines: an anomaly narrower than the line spacing can be missed or stretched. Cells far from every station are left blank.</source>
  <translation>Ne vous fiez pas à la carte entre les lignes : une anomalie plus étroite que leur espacement peut être manquée ou étirée. Les cellules éloignées de toute station restent vides.</translation></message>
<message><source>Points with an SP value, such as the stations of an adjusted network.</source>
  <translation>Points avec une valeur de PS, par exemple les stations d’un réseau compensé.</translation></message>
<message><source>The column to map, in mV.</source>
  <translation>La colonne à cartographier, en mV.</translation></message>
<message><source>The method of interpolation between the stations.</source>
  <translation>La méthode d’interpolation entre les stations.</translation></message>
<message><source>In metres on the ground. When empty: about a quarter of the station spacing.</source>
  <translation>En mètres sur le terrain. Si vide : environ le quart de l’espacement des stations.</translation></message>
<message><source>Cells further than this from every station are left blank, in metres on the ground. When empty, the usual gaps between lines are filled and the widest are left blank. 0 blanks nothing.</source>
  <translation>Les cellules plus éloignées que cela de toute station restent vides, en mètres sur le terrain. Si vide, les intervalles habituels entre les lignes sont remplis et les plus larges restent vides. 0 ne masque rien.</translation></message>
<message><source>In mV. When empty: a round number that gives about 12 to 25 contour levels.</source>
  <translation>En mV. Si vide : un nombre rond qui donne environ 12 à 25 niveaux d’isolignes.</translation></message>
<message><source>From 0, a stiff plate that can overshoot between lines, to 1, a membrane that never does.</source>
  <translation>De 0, une plaque rigide qui peut dépasser les valeurs mesurées entre les lignes, à 1, une membrane qui ne le fait jamais.</translation></message>
<message><source>The stations' standard errors in mV, for the ERROR raster. When empty: sigma_mv, if the mapped column is sp_mv, resid_mv or change_mv.</source>
  <translation>Les erreurs types des stations en mV, pour le raster ERROR. Si vide : sigma_mv, lorsque la colonne cartographiée est sp_mv, resid_mv ou change_mv.</translation></message>
<message><source>The area to map. When empty: the stations and a margin. A few stations that lie far from all the others are named in a warning and left out, unless this area holds them.</source>
  <translation>La zone à cartographier. Si vide : les stations et une marge. Quelques stations éloignées de toutes les autres sont nommées dans un avertissement et omises, sauf si cette zone les contient.</translation></message>
<message><source>The colours fade towards the map's edge, and the values stay as they are. The fading is kept in a .msk file beside the map. Without that file, the map is drawn with no fading.</source>
  <translation>Les couleurs s’estompent vers le bord de la carte, sans que les valeurs changent. L’estompage est conservé dans un fichier .msk à côté de la carte. Sans ce fichier, la carte est dessinée sans estompage.</translation></message>
<message><source>A compressed GeoTIFF in mV, with no-data where it is blank.</source>
  <translation>Un GeoTIFF compressé en mV, avec la valeur NoData là où il est vide.</translation></message>
<message><source>The standard error of the kriged map, in mV. It includes the stations' own errors. In an adjusted network those are correlated between neighbours, so more stations do not average them out.</source>
  <translation>L’erreur type de la carte krigée, en mV. Elle inclut les erreurs propres des stations. Dans un réseau compensé, celles-ci sont corrélées entre voisines : multiplier les stations ne les réduit donc pas.</translation></message>
<message><source>Contour lines, with their level in mV in the column sp_mv.</source>
  <translation>Les isolignes, avec leur niveau en mV dans la colonne sp_mv.</translation></message>
<message><source>Fits and removes the change of SP with elevation, or a regional trend: a plane or a quadratic surface.</source>
  <translation>Ajuste et retire la variation du potentiel spontané (PS) avec l’altitude, ou une tendance régionale : un plan ou une surface quadratique.</translation></message>
<message><source>The fit is robust: stations far from the trend are rejected as outliers. The gradient's standard error allows for the correlation between neighbouring stations. To map the residual, grid DETRENDED.</source>
  <translation>L’ajustement est robuste : les stations éloignées de la tendance sont rejetées comme aberrantes. L’erreur type du gradient tient compte de la corrélation entre stations voisines. Pour cartographier le résidu, interpolez DETRENDED.</translation></message>
<message><source>Do not trust a fit that includes a broad anomaly, such as the hydrothermal zone of a volcano. Use FIT_AREA to limit the fit to an area that has only the trend.</source>
  <translation>Ne vous fiez pas à un ajustement qui englobe une anomalie étendue, comme la zone hydrothermale d’un volcan. Avec FIT_AREA, limitez-le à une zone qui ne contient que la tendance.</translation></message>
<message><source>Stations with their SP values.</source>
  <translation>Stations avec leurs valeurs de PS.</translation></message>
<message><source>A straight line of SP against elevation, or a plane or quadratic surface against position.</source>
  <translation>Une droite de la PS en fonction de l’altitude, ou un plan ou une surface quadratique en fonction de la position.</translation></message>
<message><source>Polygons. Only the stations in them are fitted, and the trend is removed from all.</source>
  <translation>Polygones. Seules les stations qu’ils contiennent servent à l’ajustement, et la tendance est retirée de toutes.</translation></message>
<message><source>The stations with the trend in trend_mv, and the residual (SP less the trend) in resid_mv. Their sp_mv is unchanged.</source>
  <translation>Les stations avec la tendance dans trend_mv, et le résidu (la PS moins la tendance) dans resid_mv. Leur sp_mv est inchangé.</translation></message>
<message><source>The stations with the residual in sp_mv, and the original SP in raw_mv.</source>
  <translation>Les stations avec le résidu dans sp_mv, et la PS d’origine dans raw_mv.</translation></message>
<message><source>Writes a survey of an imaginary volcano, with its DEM and its true potentials, for trying the other algorithms.</source>
  <translation>Écrit le levé d’un volcan imaginaire, avec son MNT et ses potentiels vrais, pour essayer les autres algorithmes.</translation></message>
<message><source>There are about 500 readings with 2 mV of noise, on seven winding lines (EPSG:32620). They come as a layer, and as a fixed-base field book with electrode drift and its tip-to-tip checks. A profile line crosses a buried sphere, 130 m deep.</source>
  <translation>Il y a environ 500 lectures avec 2 mV de bruit, sur sept lignes sinueuses (EPSG:32620). Elles sont fournies sous forme de couche, et de carnet de terrain en base fixe avec une dérive des électrodes et ses contrôles pointe à pointe. Une ligne de profil passe sur une sphère enfouie à 130 m de profondeur.</translation></message>
<message><source>The same readings also come as seven daily field books, each of which numbers its stations from 1. They hold one blunder to find. A table of potentials from a year later has a new anomaly of +60 mV. The data are synthetic: expect your own to be less tidy.</source>
  <translation>Les mêmes lectures sont aussi fournies en sept carnets de terrain journaliers, qui numérotent chacun leurs stations à partir de 1. Ils contiennent une erreur grossière à trouver. Une table de potentiels mesurés un an plus tard présente une nouvelle anomalie de +60 mV. Les données sont synthétiques : attendez-vous à ce que les vôtres soient moins propres.</translation></message>
<message><source>Another number gives other lines and other noise on the same volcano.</source>
  <translation>Un autre nombre donne d’autres lignes et un autre bruit sur le même volcan.</translation></message>
<message><source>The folder for the files. Files of an earlier sample in it are replaced, and no others.</source>
  <translation>Le dossier des fichiers. Ceux d’un exemple précédent y sont remplacés, et aucun autre.</translation></message>
<message><source>Ranks the new readings between existing stations (ties) that would most reduce the standard errors of the stations.</source>
  <translation>Classe les nouvelles lectures entre stations existantes (raccords) qui réduiraient le plus les erreurs types des stations.</translation></message>
<message><source>Ties that join disconnected parts come first. Each later tie is chosen as if the earlier ones had been measured. Its gain is the percentage of the stations' remaining mean variance that it removes. A repeat of an existing reading can be the best choice.</source>
  <translation>Les raccords qui relient des parties isolées viennent en premier. Chaque raccord suivant est choisi comme si les précédents avaient été mesurés. Son gain est le pourcentage de la variance moyenne restante des stations qu’il supprime. La répétition d’une lecture existante peut être le meilleur choix.</translation></message>
<message><source>If parallel lines are all walked in the same direction, no loop can detect an offset between the electrodes. The log then proposes a walk in reverse that would measure the offset, with a warning if the mean reading suggests one. The ties measure it too, if each is taken from rear to front with the survey's own electrodes.</source>
  <translation>Si des lignes parallèles sont toutes parcourues dans le même sens, aucune boucle ne peut détecter un décalage entre les électrodes. Le journal propose alors un parcours en sens inverse qui mesurerait ce décalage, avec un avertissement si la lecture moyenne en suggère un. Les raccords le mesurent aussi, si chacun est pris de l’arrière vers l’avant avec les électrodes du levé.</translation></message>
<message><source>Do not trust a tie to be walkable: cliffs and rivers are not taken into account. Above 1,500 stations the search is approximate and can miss the best tie, but each stated gain is exact.</source>
  <translation>Ne supposez pas qu’un raccord est praticable : les falaises et les rivières ne sont pas prises en compte. Au-delà de 1 500 stations, la recherche est approchée et peut manquer le meilleur raccord, mais chaque gain indiqué est exact.</translation></message>
<message><source>The readings made so far. Each feature runs from the rear electrode to the front one.</source>
  <translation>Les lectures déjà faites. Chaque entité va de l’électrode arrière à l’électrode avant.</translation></message>
<message><source>The reading in mV. It serves only to check for an electrode offset, and does not change the gains.</source>
  <translation>La lecture en mV. Elle ne sert qu’à rechercher un décalage d’électrode, et ne change pas les gains.</translation></message>
<message><source>How many ties to list.</source>
  <translation>Le nombre de raccords à lister.</translation></message>
<message><source>The longest tie, in metres on the ground. When empty: five times the length of a typical reading, or the longest reading if that is more.</source>
  <translation>Le raccord le plus long, en mètres sur le terrain. Si vide : cinq fois la longueur d’une lecture typique, ou la lecture la plus longue si elle dépasse cette valeur.</translation></message>
<message><source>The station that the standard errors are relative to. When empty: the rear station of the first reading.</source>
  <translation>La station à laquelle les erreurs types sont relatives. Si vide : la station arrière de la première lecture.</translation></message>
<message><source>One feature for each tie, with its stations (rear and front), rank (1 is the most useful), length_m and gain_pct. The gain is NULL for a tie that joins two parts.</source>
  <translation>Une entité par raccord, avec ses stations (rear et front), rank (1 est le plus utile), length_m et gain_pct. Le gain est NULL pour un raccord qui relie deux parties.</translation></message>
<message><source>The readings of the walk in reverse, with their stations (rear and front) and their order (step). It is empty if the loops already measure an offset.</source>
  <translation>Les lectures du parcours en sens inverse, avec leurs stations (rear et front) et leur ordre (step). La couche est vide si les boucles mesurent déjà un décalage.</translation></message>
<message><source>Extracts a profile along each line, from an SP map or from the stations near the line.</source>
  <translation>Extrait un profil le long de chaque ligne, à partir d’une carte de PS ou des stations proches de la ligne.</translation></message>
<message><source>Lines may bend. Each station is projected at right angles onto the line, and offset_m gives its distance from the line. Stations that were surveyed on two dates give one profile for each date.</source>
  <translation>Les lignes peuvent être coudées. Chaque station est projetée à angle droit sur la ligne, et offset_m donne sa distance à la ligne. Des stations levées à deux dates donnent un profil par date.</translation></message>
<message><source>A map is interpolated between its stations, so its samples are not independent readings. A fit to them gives confidence intervals that are too narrow, and sources that are too deep. If the line follows a surveyed line, use the stations.</source>
  <translation>Une carte est interpolée entre ses stations : ses échantillons ne sont donc pas des lectures indépendantes. Leur ajustement donne des intervalles de confiance trop étroits, et des sources trop profondes. Si la ligne suit une ligne levée, utilisez les stations.</translation></message>
<message><source>Lines drawn across the anomalies. Distance runs from the first vertex.</source>
  <translation>Lignes tracées en travers des anomalies. La distance est comptée à partir du premier sommet.</translation></message>
<message><source>A raster of SP in mV.</source>
  <translation>Un raster de PS en mV.</translation></message>
<message><source>The distance between samples of the map, in metres. When empty: the map's cell size.</source>
  <translation>La distance entre les échantillons de la carte, en mètres. Si vide : la taille de cellule de la carte.</translation></message>
<message><source>Points with SP values in mV.</source>
  <translation>Des points avec des valeurs de PS en mV.</translation></message>
<message><source>Stations within half this width of the line are used. It is in metres. When empty: up to four station spacings.</source>
  <translation>Les stations situées à moins de la moitié de cette largeur de la ligne sont utilisées. Elle est en mètres. Si vide : jusqu’à quatre fois l’espacement des stations.</translation></message>
<message><source>Points on the lines, with the name of the profile (profile), the distance (dist_m), the SP (sp_mv) and, if it is known, the elevation (elev_m).</source>
  <translation>Des points sur les lignes, avec le nom du profil (profile), la distance (dist_m), le PS (sp_mv) et, si elle est connue, l’altitude (elev_m).</translation></message>
<message><source>Fits spheres, cylinders or inclined sheets to each profile, with 95% confidence intervals.</source>
  <translation>Ajuste des sphères, des cylindres ou des plaques inclinées à chaque profil, avec des intervalles de confiance à 95 %.</translation></message>
<message><source>It needs no starting model, and it uses the elevations of the stations. Depth is measured from the ground above the body to its centre, or to the top of a vertical cylinder. Models are compared by restricted maximum likelihood, with an information criterion that penalises each body and parameter.</source>
  <translation>Aucun modèle initial n’est nécessaire, et les altitudes des stations sont utilisées. La profondeur est mesurée du sol à l’aplomb du corps jusqu’à son centre, ou jusqu’au sommet d’un cylindre vertical. Les modèles sont comparés par maximum de vraisemblance restreint, avec un critère d’information qui pénalise chaque corps et chaque paramètre.</translation></message>
<message><source>The confidence intervals allow for correlated noise, for a profile sampled from a map, and for all the models that fit. They are unreliable if the body is far from ideal, if it lies off the line, or if its anomaly is cut off at an end of the line. SP that is proportional to elevation is fitted together with the regional trend.</source>
  <translation>Les intervalles de confiance tiennent compte d’un bruit corrélé, d’un profil échantillonné sur une carte, et de tous les modèles qui s’ajustent. Ils ne sont pas fiables si le corps est loin d’être idéal, s’il est hors de la ligne, ou si son anomalie est tronquée à une extrémité de la ligne. Un PS proportionnel à l’altitude est ajusté avec la tendance régionale.</translation></message>
<message><source>Each source is tested for significance against correlated noise and a terrain effect, after spikes and steps are removed. If no source passes, the result is that no anomaly is significant.</source>
  <translation>La significativité de chaque source est testée face à un bruit corrélé et à un effet topographique, après retrait des pics isolés et des sauts. Si aucune source ne passe le test, le résultat est qu’aucune anomalie n’est significative.</translation></message>
<message><source>The shape of the bodies. Automatic takes the shape with the lowest information criterion, and widens the confidence intervals to cover other shapes that fit nearly as well. A free shape factor q varies continuously: 1.5 is a sphere, 1 a horizontal cylinder and 0.5 a vertical cylinder.</source>
  <translation>La forme des corps. Automatique retient la forme dont le critère d’information est le plus bas, et élargit les intervalles de confiance aux autres formes qui s’ajustent presque aussi bien. Un facteur de forme libre q varie continûment : 1,5 est une sphère, 1 un cylindre horizontal et 0,5 un cylindre vertical.</translation></message>
<message><source>From 1 to 4. With 0, bodies are added as long as each improves the fit significantly.</source>
  <translation>De 1 à 4. Avec 0, des corps sont ajoutés tant que chacun améliore significativement l’ajustement.</translation></message>
<message><source>The trend that is fitted together with the bodies. Choose none only if the SP is referred to a point far from all the bodies.</source>
  <translation>La tendance ajustée en même temps que les corps. Ne choisissez aucun que si le PS est rapporté à un point éloigné de tous les corps.</translation></message>
<message><source>A point for each body, with its model, distance (dist_m), depth (depth_m), shape factor (shape_q), a sheet's half-length (halflen_m), the RMS misfit (rms_mv), and 95% confidence intervals such as depth_lo to depth_hi. posdir_deg is the direction of the positive end: 0° towards increasing distance, 90° up, 270° down. angle_deg and moment are θ (0° to 180°) and the signed amplitude k, as the report defines them. A doubtful source has doubt = 1, and the reason in note.</source>
  <translation>Un point par corps, avec son modèle (model), sa distance (dist_m), sa profondeur (depth_m), son facteur de forme (shape_q), la demi-longueur d’une plaque (halflen_m), l’écart RMS (rms_mv), et des intervalles de confiance à 95 % tels que depth_lo à depth_hi. posdir_deg est la direction de l’extrémité positive : 0° vers les distances croissantes, 90° vers le haut, 270° vers le bas. angle_deg et moment sont θ (de 0° à 180°) et l’amplitude signée k, tels que le rapport les définit. Une source douteuse a doubt = 1, et le motif dans note.</translation></message>
<message><source>A point for each source, with its distance (dist_m), depth (depth_m), shape factor (shape_q) and the RMS misfit (rms_mv). posdir_deg is the direction of the positive end: 0° towards increasing distance, 90° up, 270° down. angle_deg and moment are El-Araby's θ (0° to 180°) and signed amplitude k, in mV·m^(2q−1). A doubtful source has doubt = 1, and the reason in note.</source>
  <translation>Un point par source, avec sa distance (dist_m), sa profondeur (depth_m), son facteur de forme (shape_q) et l’écart RMS (rms_mv). posdir_deg est la direction de l’extrémité positive : 0° vers les distances croissantes, 90° vers le haut, 270° vers le bas. angle_deg et moment sont le θ d’El-Araby (de 0° à 180°) et l’amplitude signée k, en mV·m^(2q−1). Une source douteuse a doubt = 1, et le motif dans note.</translation></message>
<message><source>Reads potentials against distance from a CSV, TXT, DAT, XLSX or ODS file.</source>
  <translation>Lit des potentiels en fonction de la distance dans un fichier CSV, TXT, DAT, XLSX ou ODS.</translation></message>
<message><source>Two columns of numbers need no headings: the distance comes first. A line or profile column separates several profiles. Rows are sorted by distance. Warnings name repeated distances, gaps, rows out of order, and elevations that seem false.</source>
  <translation>Deux colonnes de nombres se passent d’en-têtes : la distance vient en premier. Une colonne line ou profile sépare plusieurs profils. Les rangées sont triées par distance. Des avertissements signalent les distances répétées, les lacunes, les rangées dans le désordre et les altitudes qui semblent fausses.</translation></message>
<message><source>If the same stations were measured on several dates, each visit becomes a profile of its own. A title between blocks of rows starts a new profile too.</source>
  <translation>Si les mêmes stations ont été mesurées à plusieurs dates, chaque campagne devient un profil distinct. Un titre entre deux blocs de lignes ouvre aussi un nouveau profil.</translation></message>
<message><source>Check the log for the columns that were taken. Distances must be horizontal, not along the slope.</source>
  <translation>Vérifiez dans le journal quelles colonnes ont été retenues. Les distances doivent être horizontales, et non mesurées suivant la pente.</translation></message>
<message><source>The file, with distances in metres or with coordinates, and potentials in mV.</source>
  <translation>Le fichier, avec des distances en mètres ou des coordonnées, et des potentiels en mV.</translation></message>
<message><source>A line that places the profile on the map. Its start is distance 0, or the first distance of the profile if the distances do not fit otherwise. Several lines are matched to profiles by name.</source>
  <translation>Une ligne qui place le profil sur la carte. Son début est la distance 0, ou la première distance si les données n’y tiennent pas autrement. S’il y a plusieurs lignes, elles sont associées aux profils par leur nom.</translation></message>
<message><source>The stations, with the name of their profile, their distance (dist_m) and their SP (sp_mv). With no line and no coordinates, the output is a table.</source>
  <translation>Les stations, avec le nom de leur profil, leur distance (dist_m) et leur PS (sp_mv). Sans ligne ni coordonnées, la sortie est une table.</translation></message>
<message><source>Finds the position, depth and shape of several sources, by the method of Pham and others (2019).</source>
  <translation>Détermine la position, la profondeur et la forme de plusieurs sources, par la méthode de Pham et al. (2019).</translation></message>
<message><source>Each peak of the analytic signal (the total gradient of the SP) gives one source. No shape is assumed: the method estimates the shape factor q, which is 1.5 for a sphere, 1 for a horizontal cylinder and 0.5 for a vertical cylinder. A linear fit then gives the polarisation and the amplitude.</source>
  <translation>Chaque pic du signal analytique (le gradient total du PS) donne une source. Aucune forme n’est supposée : la méthode estime le facteur de forme q, qui vaut 1,5 pour une sphère, 1 pour un cylindre horizontal et 0,5 pour un cylindre vertical. Un ajustement linéaire donne ensuite la polarisation et l’amplitude.</translation></message>
<message><source>The method assumes level ground, and sources that are long across the line. A sphere therefore gives a q near 1.45, and a vertical cylinder from 0.2 to 0.8. Sources that are closer together than about twice their depth are unreliable.</source>
  <translation>La méthode suppose un terrain horizontal, et des sources allongées en travers de la ligne. Une sphère donne donc un q proche de 1,45, et un cylindre vertical de 0,2 à 0,8. Des sources séparées de moins d’environ deux fois leur profondeur ne sont pas fiables.</translation></message>
<message><source>The height of upward continuation, in metres. More height reduces noise, but merges neighbouring anomalies. When empty: chosen from the noise.</source>
  <translation>La hauteur du prolongement vers le haut, en mètres. Une hauteur plus grande réduit le bruit, mais fusionne les anomalies voisines. Si vide : choisie d’après le bruit.</translation></message>
<message><source>The length of profile that is used around each peak, in metres. When empty: the top of the peak.</source>
  <translation>La longueur de profil utilisée autour de chaque pic, en mètres. Si vide : le sommet du pic.</translation></message>
<message><source>Only this many of the strongest sources are kept. When empty: up to ten peaks that exceed the noise.</source>
  <translation>Seul ce nombre de sources, les plus fortes, est gardé. Si vide : jusqu’à dix pics qui dépassent le bruit.</translation></message>
<message><source>Points with the amplitude of the analytic signal (signal, in mV/m), and the horizontal and vertical local wavenumbers (kx and kz, in 1/m).</source>
  <translation>Des points avec l’amplitude du signal analytique (signal, en mV/m), et les nombres d’onde locaux horizontal et vertical (kx et kz, en 1/m).</translation></message>
<message><source>Finds the shape, depth and polarisation of one body, by the method of El-Araby (2004).</source>
  <translation>Détermine la forme, la profondeur et la polarisation d’un seul corps, par la méthode d’El-Araby (2004).</translation></message>
<message><source>The shape factor q is 1.5 for a sphere, 1 for a horizontal cylinder and 0.5 for a vertical cylinder.</source>
  <translation>Le facteur de forme q vaut 1,5 pour une sphère, 1 pour un cylindre horizontal et 0,5 pour un cylindre vertical.</translation></message>
<message><source>The method uses only three points of the profile, and assumes level ground. It is unreliable for noisy or overlapping anomalies, and where the anomaly is near zero above the body. Use “Fit bodies” in those cases.</source>
  <translation>La méthode n’utilise que trois points du profil, et suppose un terrain horizontal. Elle n’est pas fiable pour des anomalies bruitées ou superposées, ni là où l’anomalie est proche de zéro au-dessus du corps. Utilisez alors « Ajuster des corps ».</translation></message>
<message><source>The distance along the profile of the point above the body, in metres. When empty: estimated from the maximum and minimum of the anomaly (Stanley's construction), and then refined.</source>
  <translation>La distance, le long du profil, du point à l’aplomb du corps, en mètres. Si vide : estimée d’après le maximum et le minimum de l’anomalie (construction de Stanley), puis affinée.</translation></message>
<message><source>The distance from the origin to the two symmetric points, in metres. When empty: every usable offset is tried, and the one with the lowest RMS misfit is taken.</source>
  <translation>La distance de l’origine aux deux points symétriques, en mètres. Si vide : tous les décalages utilisables sont essayés, et celui dont l’écart RMS est le plus faible est retenu.</translation></message>
<message><source>The SP far from the body, in mV. When empty: 0, unless another level fits significantly better.</source>
  <translation>Le PS loin du corps, en mV. Si vide : 0, sauf si un autre niveau s’ajuste significativement mieux.</translation></message>
<message><source>Computes steady groundwater flow under a profile, and the streaming potential that it gives.</source>
  <translation>Calcule l’écoulement souterrain en régime permanent sous un profil, et le potentiel d’électrofiltration qui en résulte.</translation></message>
<message><source>Water flows from a recharge zone to a discharge zone, infiltrates as rain, or flows under a water table. The aquifer spans the stations and both zones. No water crosses its sides or its bottom.</source>
  <translation>L’eau s’écoule d’une zone de recharge à une zone de décharge, s’infiltre sous forme de pluie, ou s’écoule sous la surface d’une nappe. L’aquifère couvre les stations et les deux zones. L’eau ne traverse ni ses côtés ni son fond.</translation></message>
<message><source>Unless a water table is chosen, the ground is assumed to be saturated up to the surface, which is wrong where the water table is deep. A chosen water table is assumed to follow the terrain, and the result is unreliable if the real one does not.</source>
  <translation>Sauf si une nappe libre est choisie, le terrain est supposé saturé jusqu’à la surface, ce qui est faux là où la nappe est profonde. La surface d’une nappe choisie est supposée suivre le relief, et le résultat n’est pas fiable si la vraie ne le suit pas.</translation></message>
<message><source>Points or a table with distances, and elevations if they are known.</source>
  <translation>Des points ou une table avec des distances, et des altitudes si elles sont connues.</translation></message>
<message><source>Polygons with x as the distance and y as the elevation. They may have a hydraulic conductivity (k_ms, in m/s), a resistivity (rho_ohmm, in Ω·m) and a streaming current coefficient (l_am2, in A/m²). Where polygons overlap, the later one counts.</source>
  <translation>Des polygones avec x pour la distance et y pour l’altitude. Ils peuvent avoir une conductivité hydraulique (k_ms, en m/s), une résistivité (rho_ohmm, en Ω·m) et un coefficient de courant d’électrofiltration (l_am2, en A/m²). Là où ils se recouvrent, le dernier l’emporte.</translation></message>
<message><source>The drop in hydraulic head from the recharge zone to the discharge zone, in metres. When this and the flux are empty: the drop of the ground or, on level ground, 1% of the length.</source>
  <translation>La baisse de charge hydraulique de la zone de recharge à la zone de décharge, en mètres. Si elle et le débit sont vides : le dénivelé du sol ou, en terrain horizontal, 1 % de la longueur.</translation></message>
<message><source>The stations with the modelled SP (sp_mv), relative to the first station.</source>
  <translation>Les stations avec le PS calculé (sp_mv), par rapport à la première station.</translation></message>
<message><source>Model cells with the hydraulic head (head_m), the Darcy flux in m/s (q_ms), its horizontal and vertical components (qx_ms and qz_ms), and the properties of the ground.</source>
  <translation>Les cellules du modèle avec la charge hydraulique (head_m), le flux de Darcy en m/s (q_ms), ses composantes horizontale et verticale (qx_ms et qz_ms), et les propriétés du terrain.</translation></message>
<message><source>Computes the SP that buried current sources give along a profile, allowing for its terrain.</source>
  <translation>Calcule le PS que des sources de courant enfouies donnent le long d’un profil, en tenant compte de son relief.</translation></message>
<message><source>A source (+), where current enters the ground, gives a positive anomaly. A sink (−) gives a negative anomaly.</source>
  <translation>Une source (+), où le courant entre dans le sol, donne une anomalie positive. Un puits (−) donne une anomalie négative.</translation></message>
<message><source>Each source is an infinite line at right angles to the profile, or a point under the profile. The result is unreliable where the terrain or the resistivity changes quickly across the line.</source>
  <translation>Chaque source est une droite infinie perpendiculaire au profil, ou un point sous le profil. Le résultat n’est pas fiable là où le relief ou la résistivité varie vite en travers de la ligne.</translation></message>
<message><source>Rows with a distance (dist_m), a depth (depth_m) and a current: source_mam, in mA per metre across the profile, for long sources, or source_ma, in mA, for compact sources. A dipole has moment_x (along the line) and moment_z (upwards), in the unit of the current times metres.</source>
  <translation>Des enregistrements avec une distance (dist_m), une profondeur (depth_m) et un courant : source_mam, en mA par mètre perpendiculaire au profil, pour des sources allongées, ou source_ma, en mA, pour des sources compactes. Un dipôle a moment_x (le long de la ligne) et moment_z (vers le haut), dans l’unité du courant multipliée par des mètres.</translation></message>
<message><source>The standard deviation of one SP value, in mV, including what the model cannot explain. When empty: estimated from the profile. Give it for a profile sampled from a map, whose smoothness hides the noise.</source>
  <translation>L’écart type d’une valeur de PS, en mV, y compris ce que le modèle ne peut pas expliquer. Si vide : estimé d’après le profil. Donnez-le pour un profil échantillonné sur une carte, dont le lissage masque le bruit.</translation></message>
<message><source>The resistivity of all the ground, in Ω·m. It is not used if a section is given.</source>
  <translation>La résistivité de tout le sous-sol, en Ω·m. Elle ne sert pas si une coupe est donnée.</translation></message>
<message><source>Model cells with the columns dist_m (along this profile), elev_m or depth_m, and rho_ohmm (Ω·m). Ground that they do not cover takes the nearest value.</source>
  <translation>Des cellules de modèle avec les colonnes dist_m (le long de ce profil), elev_m ou depth_m, et rho_ohmm (Ω·m). Le terrain qu’elles ne couvrent pas prend la valeur la plus proche.</translation></message>
<message><source>In metres below the ground. When empty: a quarter of the profile's length for current sources, and a tenth for an aquifer.</source>
  <translation>En mètres sous le sol. Si vide : le quart de la longueur du profil pour des sources de courant, et le dixième pour un aquifère.</translation></message>
<message><source>In metres. When empty: about the spacing of the stations. The limit is 40,000 cells.</source>
  <translation>En mètres. Si vide : à peu près l’espacement des stations. La limite est de 40 000 cellules.</translation></message>
<message><source>In metres. When empty: a twentieth of the depth, or a sixteenth for an aquifer.</source>
  <translation>En mètres. Si vide : le vingtième de la profondeur, ou le seizième pour un aquifère.</translation></message>
<message><source>On the map, the section is folded flat to the south of its line, true to scale. A bent line is straightened.</source>
  <translation>Sur la carte, la coupe est rabattue au sud de sa ligne, à l’échelle. Une ligne coudée est redressée.</translation></message>
<message><source>In metres. A larger gap moves the folded section away from its line, so that it does not hide the map.</source>
  <translation>En mètres. Un écart plus grand éloigne la coupe rabattue de sa ligne, pour qu’elle ne masque pas la carte.</translation></message>
<message><source>A raster with one named band for each quantity, blank above the ground. It is partly transparent where the sensitivity or the resolution is low, and where there is no current.</source>
  <translation>Un raster avec une bande nommée par grandeur, vide au-dessus du sol. Il est en partie transparent là où la sensibilité ou la résolution est faible, et là où il n’y a pas de courant.</translation></message>
<message><source>The raster's outline, the ground, and ticks of distance and elevation, as labelled lines.</source>
  <translation>Le contour du raster, le sol, et les graduations de distance et d’altitude, en lignes étiquetées.</translation></message>
<message><source>The hydraulic conductivity of the aquifer, in m/s.</source>
  <translation>La conductivité hydraulique de l’aquifère, en m/s.</translation></message>
<message><source>The current density for a unit gradient of hydraulic head, in A/m². It is the voltage coupling coefficient in V/m divided by the resistivity, and is positive if SP rises along the flow.</source>
  <translation>La densité de courant pour un gradient unitaire de charge hydraulique, en A/m². C’est le coefficient de couplage en tension, en V/m, divisé par la résistivité ; elle est positive si le PS augmente dans le sens de l’écoulement.</translation></message>
<message><source>Model cells with the columns dist_m, elev_m or depth_m, and l_am2, the streaming current coefficient in A/m². It replaces the uniform coefficient.</source>
  <translation>Des cellules de modèle avec les colonnes dist_m, elev_m ou depth_m, et l_am2, le coefficient de courant d’électrofiltration en A/m². Il remplace le coefficient uniforme.</translation></message>
<message><source>One end of the zone where water enters, in metres along the profile. The hydraulic head is constant along a zone. When empty: the zone is a sixteenth of the profile, at the upstream end as the SP indicates it, or else at the higher end.</source>
  <translation>Une extrémité de la zone où l’eau entre, en mètres le long du profil. La charge hydraulique est constante le long d’une zone. Si vide : la zone fait un seizième du profil, à l’extrémité amont d’après le PS, ou sinon à l’extrémité la plus haute.</translation></message>
<message><source>The other end of the zone, in metres along the profile.</source>
  <translation>L’autre extrémité de la zone, en mètres le long du profil.</translation></message>
<message><source>One end of the zone where water leaves, in metres along the profile. When empty: the zone is a sixteenth of the profile, at the downstream end.</source>
  <translation>Une extrémité de la zone où l’eau sort, en mètres le long du profil. Si vide : la zone fait un seizième du profil, à l’extrémité aval.</translation></message>
<message><source>The flow of water through the aquifer, in m³/s for each metre across the profile.</source>
  <translation>Le débit d’eau dans l’aquifère, en m³/s par mètre perpendiculaire au profil.</translation></message>
<message><source>Points or rows with the hydraulic head (head_m), and optionally its distance (dist_m), depth (depth_m) and standard deviation (sigma_m). One well sets the level of the head; two or more also constrain the flow. A well with no depth is placed at mid-depth in the aquifer.</source>
  <translation>Des points ou des enregistrements avec la charge hydraulique (head_m) et, au besoin, sa distance (dist_m), sa profondeur (depth_m) et son écart type (sigma_m). Un puits fixe le niveau de la charge ; deux ou plus contraignent aussi l’écoulement. Un puits sans profondeur est placé à mi-profondeur de l’aquifère.</translation></message>
<message><source>The standard deviation of a measured head, in metres, where sigma_m gives none.</source>
  <translation>L’écart type d’une charge hydraulique mesurée, en mètres, là où sigma_m n’en donne pas.</translation></message>
<message><source>Line sources are infinitely long, at right angles to the profile, like a vein or a fault. Point sources lie under the profile, like an ore body or a leak. The wrong choice changes depths by a third or more.</source>
  <translation>Les sources linéaires sont infiniment longues, perpendiculaires au profil, comme un filon ou une faille. Les sources ponctuelles sont sous le profil, comme un amas minéralisé ou une fuite. Un mauvais choix change les profondeurs d’un tiers ou plus.</translation></message>
<message><source>Water may flow from a recharge zone to a discharge zone; or infiltrate everywhere as rain and leave at the discharge zone; or flow under a water table that follows the terrain. On a hillside the first is seldom right, and gives false contrasts in hydraulic conductivity.</source>
  <translation>L’eau peut s’écouler d’une zone de recharge à une zone de décharge ; ou s’infiltrer partout sous forme de pluie et sortir par la zone de décharge ; ou s’écouler sous une nappe dont la surface suit le relief. Sur un versant, le premier cas est rarement juste, et donne de faux contrastes de conductivité hydraulique.</translation></message>
<message><source>For flow under rain: the recharge that reaches the aquifer, in mm a year. It then sets the flux.</source>
  <translation>Pour un écoulement sous la pluie : la recharge qui atteint l’aquifère, en mm par an. Elle fixe alors le débit.</translation></message>
<message><source>For flow under a water table: its depth below the ground, in metres. When empty: 0. The ground above it is dry. The column saturated gives the fraction of each cell that lies below it.</source>
  <translation>Pour un écoulement sous une nappe libre : la profondeur de sa surface sous le sol, en mètres. Si vide : 0. Le terrain au-dessus est sec. La colonne saturated donne la fraction de chaque cellule située en dessous.</translation></message>
<message><source>Reads a 2-D resistivity model, for use in the inversions.</source>
  <translation>Lit un modèle de résistivité 2D, à utiliser dans les inversions.</translation></message>
<message><source>It reads RES2DINV .xyz and .INV, R2 and ResIPy .dat, CRTomo .mag, VTK files (legacy or XML), .mod blocks, and grids that GDAL opens. It also reads plain tables of distance or map coordinates, elevation or depth, and resistivity.</source>
  <translation>Sont lus les .xyz et .INV de RES2DINV, les .dat de R2 et de ResIPy, les .mag de CRTomo, les fichiers VTK (legacy ou XML), les blocs .mod et les grilles qu’ouvre GDAL. Sont lus aussi les tableaux simples de distance ou de coordonnées cartographiques, d’altitude ou de profondeur, et de résistivité.</translation></message>
<message><source>The values may be resistivities or conductivities, or their logarithms, if their name says so: ln(rho), log10 rho, Conductivity (mS/m). Soundings may have projected coordinates or longitudes and latitudes, and may follow a line that bends. An elevation that is the same for all the depths under a station is taken as that of the ground.</source>
  <translation>Les valeurs peuvent être des résistivités, des conductivités ou leurs logarithmes, si leur nom le dit : ln(rho), log10 rho, Conductivité (mS/m). Les sondages peuvent avoir des coordonnées projetées ou des longitudes et latitudes, et suivre une ligne qui tourne. Une altitude identique pour toutes les profondeurs sous une station est prise pour celle du sol.</translation></message>
<message><source>If a column is not recognised, name it in the advanced parameters. The resistivity and sensitivity columns also name the arrays of a VTK file and the bands of a grid. Cells with an impossible resistivity or elevation are left out, with a warning.</source>
  <translation>Si une colonne n’est pas reconnue, nommez-la dans les paramètres avancés. Les colonnes de la résistivité et de la sensibilité désignent aussi les tableaux d’un fichier VTK et les bandes d’une grille. Les cellules de résistivité ou d’altitude impossible sont écartées, avec un avertissement.</translation></message>
<message><source>Check in the log which table and which vertical convention were taken. The model's distances must start at the same place as those of the SP profile.</source>
  <translation>Vérifiez dans le journal quel tableau et quelle convention verticale ont été retenus. Les distances du modèle doivent partir du même endroit que celles du profil PS.</translation></message>
<message><source>The exported model. It is in metres and Ω·m unless its headings say otherwise.</source>
  <translation>Le modèle exporté. Il est en mètres et en Ω·m, sauf si ses en-têtes disent autre chose.</translation></message>
<message><source>Places the section on the map. Its first vertex is distance 0. It also gives the route of soundings whose order cannot be found from their coordinates.</source>
  <translation>Place la coupe sur la carte. Son premier sommet est la distance 0. Elle donne aussi le tracé des sondages dont l’ordre ne peut pas être déduit de leurs coordonnées.</translation></message>
<message><source>Says whether a column such as z holds elevations or depths.</source>
  <translation>Précise si une colonne telle que z contient des altitudes ou des profondeurs.</translation></message>
<message><source>Says what the values are, whatever the file calls them.</source>
  <translation>Précise la nature des valeurs, quel que soit leur nom dans le fichier.</translation></message>
<message><source>The unit of the distances, and of map coordinates that have no CRS. Automatic takes that of the heading, or else metres.</source>
  <translation>L’unité des distances, et des coordonnées cartographiques sans SCR. Automatique prend celle de l’en-tête, ou sinon le mètre.</translation></message>
<message><source>The unit of the elevations and depths. Automatic takes that of the heading, or else metres.</source>
  <translation>L’unité des altitudes et des profondeurs. Automatique prend celle de l’en-tête, ou sinon le mètre.</translation></message>
<message><source>The centre of each model cell, with dist_m, elev_m, depth_m, area_m2 and rho_ohmm. The file's sensitivity or coverage, if it has one, is kept in the column sensitiv, on its own scale.</source>
  <translation>Le centre de chaque cellule du modèle, avec dist_m, elev_m, depth_m, area_m2 et rho_ohmm. La sensibilité ou la couverture du fichier, s’il en a une, est conservée dans la colonne sensitiv, à sa propre échelle.</translation></message>
<message><source>A PDF, SVG or 300 dpi PNG file of the resistivity section, according to its extension.</source>
  <translation>Un fichier PDF, SVG ou PNG à 300 ppp de la section de résistivité, selon son extension.</translation></message>
<message><source>Finds the hydraulic head under a profile from its streaming potential, after Ozaki and others (2014).</source>
  <translation>Détermine la charge hydraulique sous un profil à partir de son potentiel d’électrofiltration, d’après Ozaki et al. (2014).</translation></message>
<message><source>The result does not depend on the reference of the SP. With no wells, the head in the discharge zone is set to the elevation of the ground there.</source>
  <translation>Le résultat ne dépend pas de la référence du PS. Sans puits, la charge dans la zone de décharge est prise égale à l’altitude du sol à cet endroit.</translation></message>
<message><source>Differences in head are inversely proportional to the assumed streaming current coefficient and resistivity, and are no more accurate than those. The head is poorly constrained at depth. It is unreliable where ore, heat or redox reactions also cause SP.</source>
  <translation>Les différences de charge sont inversement proportionnelles au coefficient de courant d’électrofiltration et à la résistivité supposés, et ne sont pas plus exactes qu’eux. La charge est mal contrainte en profondeur. Elle n’est pas fiable là où un minerai, la chaleur ou des réactions redox produisent aussi du PS.</translation></message>
<message><source>This algorithm does not use it: the head in uniform ground does not depend on it.</source>
  <translation>Cet algorithme ne l’utilise pas : la charge dans un sol homogène n’en dépend pas.</translation></message>
<message><source>Model cells with the hydraulic head (head_m), the sensitivity (sensitiv) and the resolution (resolution). The last two run from 0 to 1, and the data constrain a cell better towards 1.</source>
  <translation>Les cellules du modèle avec la charge hydraulique (head_m), la sensibilité (sensitiv) et la résolution (resolution). Ces deux dernières vont de 0 à 1, et les données contraignent mieux une cellule vers 1.</translation></message>
<message><source>Finds channels and barriers to groundwater flow under a profile, as contrasts in hydraulic conductivity, after Ozaki and others (2014).</source>
  <translation>Détecte sous un profil les chenaux et les barrières de l’écoulement souterrain, sous forme de contrastes de conductivité hydraulique, d’après Ozaki et al. (2014).</translation></message>
<message><source>The result does not depend on the reference of the SP. If neither the flux nor the rain is given, only contrasts are determined, and the geometric mean is held at the background hydraulic conductivity.</source>
  <translation>Le résultat ne dépend pas de la référence du PS. Si ni le débit ni la pluie ne sont donnés, seuls les contrastes sont déterminés, et la moyenne géométrique est fixée à la conductivité hydraulique de fond.</translation></message>
<message><source>The method detects horizontal channels and vertical barriers. It is unreliable for horizontal barriers, for vertical channels, and for all depths. A change in resistivity or in the streaming current coefficient that is missing from the inputs appears as a false change in hydraulic conductivity, and so does the wrong kind of flow. You get a warning if uniform ground explains the profile under another kind of flow.</source>
  <translation>La méthode détecte les chenaux horizontaux et les barrières verticales. Elle n’est pas fiable pour les barrières horizontales, les chenaux verticaux, ni pour aucune profondeur. Une variation de résistivité ou du coefficient de courant d’électrofiltration absente des entrées apparaît comme une fausse variation de conductivité hydraulique, tout comme un mauvais type d’écoulement. Un avertissement vous signale si un terrain homogène explique le profil avec un autre type d’écoulement.</translation></message>
<message><source>The smooth inversion underestimates contrasts. The compact inversion starts from the smooth result, and sharpens it into bodies.</source>
  <translation>L’inversion lisse sous-estime les contrastes. L’inversion compacte part du résultat lisse, et le resserre en corps.</translation></message>
<message><source>The limit for the smooth inversion. The compact inversion may take as many again.</source>
  <translation>La limite pour l’inversion lisse. L’inversion compacte peut en faire autant de plus.</translation></message>
<message><source>The lower bound, in m/s. When empty: the background divided by 300.</source>
  <translation>La borne inférieure, en m/s. Si vide : la valeur de fond divisée par 300.</translation></message>
<message><source>The upper bound, in m/s. When empty: 300 times the background.</source>
  <translation>La borne supérieure, en m/s. Si vide : 300 fois la valeur de fond.</translation></message>
<message><source>Model cells with the hydraulic conductivity in m/s (k_ms) and its logarithm (log_k), the hydraulic head (head_m), the Darcy flux in m/s (q_ms), the sensitivity (sensitiv) and the resolution (resolution). The last two run from 0 to 1, and the data constrain a cell better towards 1.</source>
  <translation>Les cellules du modèle avec la conductivité hydraulique en m/s (k_ms) et son logarithme (log_k), la charge hydraulique (head_m), le flux de Darcy en m/s (q_ms), la sensibilité (sensitiv) et la résolution (resolution). Ces deux dernières vont de 0 à 1, et les données contraignent mieux une cellule vers 1.</translation></message>
<message><source>Finds the current sources (+) and sinks (−) under one profile.</source>
  <translation>Détermine les sources (+) et les puits (−) de courant sous un profil.</translation></message>
<message><source>It gives two models. The first is a section with a current in each model cell, after Sharma (2023) and Last and Kubik (1983), with depth weighting. Neither model depends on the reference of the SP.</source>
  <translation>Deux modèles sont fournis. Le premier est une coupe avec un courant dans chaque cellule du modèle, d’après Sharma (2023) et Last et Kubik (1983), avec une pondération en profondeur. Aucun des deux ne dépend de la référence du PS.</translation></message>
<message><source>The second is a list of a few poles and dipoles, fitted by restricted maximum likelihood. An information criterion chooses their number. Each is tested for significance against correlated noise and a terrain effect, and gets doubt = 1 if it fails. You get a warning if the other shape of source fits significantly better.</source>
  <translation>Le second est une liste de quelques pôles et dipôles, ajustés par maximum de vraisemblance restreint. Un critère d’information choisit leur nombre. La significativité de chacun est testée face à un bruit corrélé et à un effet topographique, et il reçoit doubt = 1 s’il échoue. Un avertissement vous signale si l’autre forme de source s’ajuste significativement mieux.</translation></message>
<message><source>The model cells fit noise too, so trust a feature of the section only if SOURCES has a source there with doubt = 0. The models are not unique. Depths are less reliable than positions, a source under another is poorly resolved, and currents are no more accurate than the assumed resistivity.</source>
  <translation>Les cellules du modèle ajustent aussi le bruit : ne vous fiez à une structure de la coupe que si SOURCES y place une source avec doubt = 0. Les modèles ne sont pas uniques. Les profondeurs sont moins fiables que les positions, une source située sous une autre est mal résolue, et les courants ne sont pas plus exacts que la résistivité supposée.</translation></message>
<message><source>The compact inversion puts the current into as few cells as possible. The smooth inversion gives a blurred image of the sources.</source>
  <translation>L’inversion compacte place le courant dans le moins de cellules possible. L’inversion lisse donne une image floue des sources.</translation></message>
<message><source>Makes the currents sum to zero, as they do if all sources and sinks lie in the section.</source>
  <translation>Impose une somme des courants nulle, comme c’est le cas si toutes les sources et tous les puits de courant sont dans la coupe.</translation></message>
<message><source>The exponent of depth in the weighting, which makes up for the low sensitivity of deep cells. With 0, the sources come out too shallow.</source>
  <translation>L’exposant de la profondeur dans la pondération, qui compense la faible sensibilité des cellules profondes. Avec 0, les sources ressortent trop superficielles.</translation></message>
<message><source>Sets the damping directly, as in Sharma (2023), instead of from the noise. A larger ratio gives a more compact model.</source>
  <translation>Fixe l’amortissement directement, comme dans Sharma (2023), et non d’après le bruit. Un rapport plus grand donne un modèle plus compact.</translation></message>
<message><source>Allows sources only under the parts of the profile where the signal exceeds the noise.</source>
  <translation>N’autorise des sources que sous les parties du profil où le signal dépasse le bruit.</translation></message>
<message><source>Poles and dipoles, with their kind, distance (dist_m), depth (depth_m) and strength, and 95% confidence intervals such as depth_lo to depth_hi, or size_lo to size_hi for the strength. posdir_deg is the direction of the positive end: 0° towards increasing distance, 90° up, 270° down; angle_deg repeats it. A pole's current is also in source_mam or source_ma, and a dipole's moment in moment_x and moment_z. A doubtful source has doubt = 1, and the reason in note. This fit estimates its own noise, and ignores the settings of the cell inversion.</source>
  <translation>Les pôles et dipôles, avec leur type (kind), leur distance (dist_m), leur profondeur (depth_m) et leur intensité (strength), et des intervalles de confiance à 95 % tels que depth_lo à depth_hi, ou size_lo à size_hi pour l’intensité. posdir_deg est la direction de l’extrémité positive : 0° vers les distances croissantes, 90° vers le haut, 270° vers le bas ; angle_deg la répète. Le courant d’un pôle figure aussi dans source_mam ou source_ma, et le moment d’un dipôle dans moment_x et moment_z. Une source douteuse a doubt = 1, et le motif dans note. Cet ajustement estime son propre bruit, et ignore les réglages de l’inversion en cellules.</translation></message>
<message><source>Model cells with the current (source_mam in mA/m for long sources, or source_ma in mA for compact sources), the SP (sp_mv), the current density (j_mam2, in mA/m²), the resistivity (rho_ohmm), the sensitivity (sensitiv) and the resolution (resolution). The last two run from 0 to 1, and the data constrain a cell better towards 1.</source>
  <translation>Les cellules du modèle avec le courant (source_mam en mA/m pour des sources allongées, ou source_ma en mA pour des sources compactes), le PS (sp_mv), la densité de courant (j_mam2, en mA/m²), la résistivité (rho_ohmm), la sensibilité (sensitiv) et la résolution (resolution). Ces deux dernières vont de 0 à 1, et les données contraignent mieux une cellule vers 1.</translation></message>
<message><source>One HTML file with the result, its reliability, plots, tables and the settings used.</source>
  <translation>Un seul fichier HTML avec le résultat, sa fiabilité, les graphiques, les tableaux et les réglages utilisés.</translation></message>
<message><source>A PDF, SVG or 300 dpi PNG file, according to its extension. The observed and modelled SP are plotted above the interpretation, on the same distance axis. Text stays editable in a PDF or SVG.</source>
  <translation>Un fichier PDF, SVG ou PNG à 300 ppp, selon son extension. Le PS observé et le PS calculé sont tracés au-dessus de l’interprétation, sur le même axe des distances. Le texte reste modifiable dans un PDF ou un SVG.</translation></message>
<message><source>The title is printed as typed. If empty, the method and the name of the input are used.</source>
  <translation>Le titre est imprimé tel quel. Si vide, la méthode et le nom de l’entrée sont utilisés.</translation></message>
<message><source>The width in millimetres. At 160 mm the text is 11 pt, which stays legible if the figure is printed at half size. At 85 mm, the width of a journal column, it is 7 pt.</source>
  <translation>La largeur en millimètres. À 160 mm, le texte fait 11 pt, et reste lisible si la figure est imprimée à mi-taille. À 85 mm, la largeur d’une colonne de revue, il fait 7 pt.</translation></message>
<message><source>The standard deviation of one reading, in mV. If empty, it is estimated from the loop closures. A reading that has a value in the noise column uses that value instead.</source>
  <translation>L’écart type d’une lecture, en mV. Si vide, il est estimé à partir des fermetures de boucle. Une lecture qui a une valeur dans la colonne du bruit utilise plutôt cette valeur.</translation></message>
<message><source>The column with the standard deviation of each reading, in mV. Its values must be above zero.</source>
  <translation>La colonne de l’écart type de chaque lecture, en mV. Ses valeurs doivent être supérieures à zéro.</translation></message>
<message><source>The column with the name of the line (traverse) that each feature belongs to.</source>
  <translation>La colonne du nom de la ligne (cheminement) à laquelle appartient chaque entité.</translation></message>
<message><source>The column with the name of the rear station, where each reading starts. Ends of readings that have the same name are the same station.</source>
  <translation>La colonne du nom de la station arrière, où commence chaque lecture. Les extrémités de lectures qui portent le même nom sont la même station.</translation></message>
<message><source>The column with the name of the front station, where each reading ends.</source>
  <translation>La colonne du nom de la station avant, où se termine chaque lecture.</translation></message>
<message><source>Ends of readings that have no station name are taken as the same station if they lie within this distance, in metres. If empty, it is 1 m, or a quarter of the length of the shorter readings if that is less.</source>
  <translation>Les extrémités de lectures sans nom de station sont prises pour la même station si leur écart ne dépasse pas cette distance, en mètres. Si vide, elle vaut 1 m, ou le quart de la longueur des lectures les plus courtes si c’est moins.</translation></message>
<message><source>The heading of the column, or its number, counting from 1. If empty, the column is recognised by its heading, unit and values. Enter a dash (-) if the file has no such column.</source>
  <translation>L’en-tête de la colonne, ou son numéro à partir de 1. Si vide, la colonne est reconnue à son en-tête, à son unité et à ses valeurs. Saisissez un tiret (-) si le fichier n’a pas cette colonne.</translation></message>
<message><source>The column that names the base station against which each reading was made. Give its heading or its number, or a dash (-) if there is none. If empty, it is found automatically.</source>
  <translation>La colonne qui nomme la station de base par rapport à laquelle chaque lecture a été faite. Donnez son en-tête ou son numéro, ou un tiret (-) s’il n’y en a pas. Si vide, elle est trouvée automatiquement.</translation></message>
<message><source>The column in which an entry says that the base was moved to that row's station. Give its heading or its number, or a dash (-) if there is none. If empty, it is found automatically.</source>
  <translation>La colonne dans laquelle une entrée indique que la base a été déplacée à la station de cette ligne. Donnez son en-tête ou son numéro, ou un tiret (-) s’il n’y en a pas. Si vide, elle est trouvée automatiquement.</translation></message>
<message><source>The column that says which way round the electrodes were connected for each reading. Give its heading or its number, or a dash (-) if there is none. If empty, it is found automatically.</source>
  <translation>La colonne qui indique dans quel sens les électrodes étaient branchées pour chaque lecture. Donnez son en-tête ou son numéro, ou un tiret (-) s’il n’y en a pas. Si vide, elle est trouvée automatiquement.</translation></message>
<message><source>The column that names the pair of electrodes that made each reading. Give its heading or its number, or a dash (-) if there is none. If empty, it is found automatically.</source>
  <translation>La colonne qui nomme la paire d’électrodes ayant servi à chaque lecture. Donnez son en-tête ou son numéro, ou un tiret (-) s’il n’y en a pas. Si vide, elle est trouvée automatiquement.</translation></message>
<message><source>The column that marks rejected rows: any entry other than 0 or “no” rejects its row. If empty, the column is recognised by a heading such as Reject. Enter a dash (-) if the file has no such column.</source>
  <translation>La colonne qui signale les lignes rejetées du tableau : toute valeur autre que 0 ou « non » rejette sa ligne. Si vide, la colonne est reconnue à un en-tête tel que Rejet. Saisissez un tiret (-) si le fichier n’a pas cette colonne.</translation></message>
<message><source>The unit of the readings in the file. “Automatic” takes the unit from the column heading or from a row of units, and assumes mV if the file states none.</source>
  <translation>L’unité des lectures dans le fichier. « Automatique » prend l’unité dans l’en-tête de la colonne ou dans une ligne d’unités, et suppose des mV si le fichier n’en indique aucune.</translation></message>
<message><source>The order of day, month and year, which decides whether 03/04/2024 is in April or in March. It is needed only if all the dates in the file are ambiguous.</source>
  <translation>L’ordre du jour, du mois et de l’année, qui décide si 03/04/2024 est en avril ou en mars. Il n’est nécessaire que si toutes les dates du fichier sont ambiguës.</translation></message>
<message><source>The decimal mark of the file. It is needed only if the numbers are ambiguous, as 1,234 is.</source>
  <translation>Le séparateur décimal du fichier. Il n’est nécessaire que si les nombres sont ambigus, comme 1,234.</translation></message>
<message><source>The name of the sheet to read. If empty, the sheet with the most recognised headings is read, together with all the sheets that resemble it.</source>
  <translation>Le nom de la feuille à lire. Si vide, la feuille qui a le plus d’en-têtes reconnus est lue, avec toutes celles qui lui ressemblent.</translation></message>
<message><source>The encoding (code page) of a text file that is not in Unicode, such as cp1250 or cp1251.</source>
  <translation>L’encodage (page de codes) d’un fichier texte qui n’est pas en Unicode, par exemple cp1250 ou cp1251.</translation></message>
<message><source>A digital elevation model: a raster of elevations, in any CRS. The elevations are taken as metres unless the raster's band or CRS states another unit.</source>
  <translation>Un modèle numérique de terrain : un raster d’altitudes, dans n’importe quel SCR. Les altitudes sont prises en mètres, sauf si la bande ou le SCR du raster indique une autre unité.</translation></message>
<message><source>The column with the elevation of each station, in metres.</source>
  <translation>La colonne de l’altitude de chaque station, en mètres.</translation></message>
<message><source>The column with the self-potential (SP) of each station, in mV.</source>
  <translation>La colonne du potentiel spontané (PS) de chaque station, en mV.</translation></message>
<message><source>The column with the horizontal distance along the profile, in metres. If the layer has no such column, the distance is measured from point to point.</source>
  <translation>La colonne de la distance horizontale le long du profil, en mètres. Si la couche n’a pas cette colonne, la distance est mesurée de point en point.</translation></message>
<message><source>The column with the name of the profile that each station belongs to.</source>
  <translation>La colonne du nom du profil auquel appartient chaque station.</translation></message>
<message><source>A point layer or a table, with the distance and the SP of each station. Elevations and standard errors (sigma_mv) are used if the layer has them.</source>
  <translation>Une couche de points ou une table, avec la distance et le PS de chaque station. Les altitudes et les erreurs types (sigma_mv) sont utilisées si la couche en a.</translation></message>
<message><source>The stations, with the modelled SP in calc_mv and the residual (observed minus modelled) in resid_mv, both in mV.</source>
  <translation>Les stations, avec le PS calculé dans calc_mv et le résidu (observé moins calculé) dans resid_mv, tous deux en mV.</translation></message>
<message><source>The CRS of the coordinates in the file, if the file has coordinates.</source>
  <translation>Le SCR des coordonnées du fichier, si le fichier a des coordonnées.</translation></message>
<message><source>Computes the SP that buried poles and dipoles give at the stations, in three dimensions and allowing for the terrain.</source>
  <translation>Calcule le PS que des pôles et dipôles enfouis donnent aux stations, en trois dimensions et en tenant compte du relief.</translation></message>
<message><source>Use it to plan a survey, or to test a hypothesis against one. The finite-element mesh is built automatically. It follows the terrain, is fine around the stations and the sources, and extends far beyond them. Its error is usually under 1% of the anomaly.</source>
  <translation>Servez-vous-en pour préparer un levé, ou pour y confronter une hypothèse. Le maillage d’éléments finis est construit automatiquement. Il suit le relief, est fin autour des stations et des sources, et s’étend bien au-delà. Son erreur est d’ordinaire inférieure à 1 % de l’anomalie.</translation></message>
<message><source>The SP is proportional to the assumed resistivity, and is no more accurate than that.</source>
  <translation>Le PS est proportionnel à la résistivité supposée, et n’est pas plus exact qu’elle.</translation></message>
<message><source>The points at which the SP is computed. They lie on the ground, and need no values.</source>
  <translation>Les points où le PS est calculé. Ils sont sur le sol, et n’ont pas besoin de valeurs.</translation></message>
<message><source>Points with a vertical depth below the ground (depth_m). A pole has a current (source_ma, in mA), which is negative for a sink. A dipole has moment_x, moment_y and moment_z, in mA·m to the east, to the north and upwards. A point may have both.</source>
  <translation>Des points avec une profondeur verticale sous le sol (depth_m). Un pôle a un courant (source_ma, en mA), négatif pour un puits. Un dipôle a moment_x, moment_y et moment_z, en mA·m vers l’est, vers le nord et vers le haut. Un point peut avoir les deux.</translation></message>
<message><source>The width of a cell under the stations, in metres. When empty: from a twentieth of the survey's width on smooth ground to a sixty-fourth on rough ground. To estimate the error of the mesh, halve the size and compare the results.</source>
  <translation>La largeur d’une cellule sous les stations, en mètres. Si vide : d’un vingtième de la largeur du levé en terrain doux à un soixante-quatrième en terrain accidenté. Pour estimer l’erreur du maillage, divisez la taille par deux et comparez les résultats.</translation></message>
<message><source>A raster of elevations in metres, in any CRS, that covers all the stations. Beyond its edge the ground is continued level. When empty: a surface through the elevations of the stations or, if they have none, level ground at 0 m.</source>
  <translation>Un raster d’altitudes en mètres, dans n’importe quel SCR, qui couvre toutes les stations. Au-delà de son bord, le sol est prolongé à l’horizontale. Si vide : une surface passant par les altitudes des stations ou, si elles n’en ont pas, un sol horizontal à 0 m.</translation></message>
<message><source>The resistivity of all the ground, in Ω·m. It is not used if a volume is given.</source>
  <translation>La résistivité de tout le sous-sol, en Ω·m. Elle ne sert pas si un volume est donné.</translation></message>
<message><source>Points with a resistivity (rho_ohmm, in Ω·m) and an elevation (elev_m or Z). Each part of the ground takes the value of the nearest point. Points that have only depth_m are placed at that depth below the terrain.</source>
  <translation>Des points avec une résistivité (rho_ohmm, en Ω·m) et une altitude (elev_m ou Z). Chaque partie du sous-sol prend la valeur du point le plus proche. Les points qui n’ont que depth_m sont placés à cette profondeur sous le relief.</translation></message>
<message><source>Reads a 3-D resistivity model, for use in the other volume algorithms.</source>
  <translation>Lit un modèle de résistivité 3D, pour les autres algorithmes de volume.</translation></message>
<message><source>It reads tables of position, elevation or depth, and resistivity; VTK files, legacy or XML; and UBC models with their tensor or octree mesh. Cells of 10⁷ Ω·m or more are taken as air, and left out.</source>
  <translation>Il lit des tables de position, d’altitude ou de profondeur, et de résistivité ; des fichiers VTK, classiques ou XML ; et des modèles UBC avec leur maillage tensoriel ou octree. Les cellules de 10⁷ Ω·m ou plus sont prises pour de l’air, et omises.</translation></message>
<message><source>A file's name does not say whether it holds resistivities or conductivities, but a heading or an array's name may. Otherwise the size of the values decides, and if that is unclear the import stops and asks for QUANTITY. Check the median resistivity in the log.</source>
  <translation>Le nom d’un fichier ne dit pas s’il contient des résistivités ou des conductivités, mais un en-tête ou le nom d’un tableau peut le dire. Sinon, l’ordre de grandeur des valeurs décide, et s’il est ambigu l’import s’arrête et demande QUANTITY. Vérifiez la résistivité médiane dans le journal.</translation></message>
<message><source>Blanked cells of a VTK file are left out. Cells with an impossible resistivity or elevation are left out with a warning.</source>
  <translation>Les cellules masquées d’un fichier VTK sont écartées. Les cellules de résistivité ou d’altitude impossible sont écartées avec un avertissement.</translation></message>
<message><source>The exported model. Its elevations and depths are in metres unless its headings say otherwise.</source>
  <translation>Le modèle exporté. Ses altitudes et profondeurs sont en mètres, sauf si ses en-têtes disent autre chose.</translation></message>
<message><source>The mesh of a UBC model. Leave it empty for tables and VTK files.</source>
  <translation>Le maillage d’un modèle UBC. Laissez-le vide pour les tables et les fichiers VTK.</translation></message>
<message><source>Says whether a coordinate such as z holds elevations or depths.</source>
  <translation>Précise si une coordonnée telle que z contient des altitudes ou des profondeurs.</translation></message>
<message><source>The unit of x and y, which are converted to the unit of the CRS. Automatic takes that of the heading, or else that of the CRS.</source>
  <translation>L’unité de x et de y, qui sont convertis dans l’unité du SCR. Automatique prend celle de l’en-tête, ou sinon celle du SCR.</translation></message>
<message><source>The centre of each model cell, with elev_m, depth_m and rho_ohmm. Where the file gives no depths, they are measured from the top of the model.</source>
  <translation>Le centre de chaque cellule du modèle, avec elev_m, depth_m et rho_ohmm. Si le fichier ne donne pas de profondeurs, elles sont comptées depuis le sommet du modèle.</translation></message>
<message><source>Finds the current sources (+) and sinks (−) under a survey, in three dimensions.</source>
  <translation>Détermine les sources (+) et les puits (−) de courant sous un levé, en trois dimensions.</translation></message>
<message><source>It gives two models. The first is an image with a current in each model cell, after Miller et al. (2018), with depth weighting. Neither model depends on the reference of the SP.</source>
  <translation>Deux modèles sont fournis. Le premier est une image avec un courant dans chaque cellule du modèle, d’après Miller et al. (2018), avec une pondération en profondeur. Aucun des deux ne dépend de la référence du PS.</translation></message>
<message><source>The second is a list of a few poles and dipoles, fitted by restricted maximum likelihood. An information criterion chooses their number. Each is tested for significance against correlated noise, the errors that tied stations share, a regional trend and a terrain effect, and gets doubt = 1 if it fails.</source>
  <translation>Le second est une liste de quelques pôles et dipôles, ajustés par maximum de vraisemblance restreint. Un critère d’information choisit leur nombre. La significativité de chacun est testée face à un bruit corrélé, aux erreurs communes aux stations rattachées, à une tendance régionale et à un effet topographique, et il reçoit doubt = 1 s’il échoue.</translation></message>
<message><source>The image is blurred, fits some of the noise, and shows a dipole as two lobes that are too shallow. Trust a feature of the image only if SOURCES has a source there with doubt = 0. A broad body appears as one source that is too deep, or as several. A source under an isolated line may lie on either side of that line, so quote its confidence intervals. All currents are inversely proportional to the assumed resistivity.</source>
  <translation>L’image est floue, ajuste une partie du bruit, et montre un dipôle comme deux lobes trop superficiels. Ne vous fiez à une structure de l’image que si SOURCES y place une source avec doubt = 0. Un corps étendu apparaît comme une source trop profonde, ou comme plusieurs. Une source sous une ligne isolée peut se trouver d’un côté ou de l’autre de cette ligne : citez donc ses intervalles de confiance. Tous les courants sont inversement proportionnels à la résistivité supposée.</translation></message>
<message><source>Points with SP values, at 16 or more positions that are not on one line. The standard errors (sigma_mv and sigma_rel) and the columns part and line, as the network adjustment writes them, are used if they are present.</source>
  <translation>Des points avec des valeurs de PS, en au moins 16 positions non alignées. Les erreurs types (sigma_mv et sigma_rel) et les colonnes part et line, telles que la compensation du réseau les écrit, sont utilisées si elles sont présentes.</translation></message>
<message><source>The standard deviation of one SP value, in mV, which is the target misfit of the image. The errors that tied stations share are added to it. When empty: estimated from the differences between neighbouring stations. The fit of poles and dipoles estimates its own noise.</source>
  <translation>L’écart type d’une valeur de PS, en mV, qui est l’écart RMS visé par l’image. Les erreurs communes aux stations rattachées s’y ajoutent. Si vide : estimé d’après les différences entre stations voisines. L’ajustement des pôles et dipôles estime son propre bruit.</translation></message>
<message><source>The depth of the deepest model cells, in metres below the ground. When empty: a third of the survey's width.</source>
  <translation>La profondeur des cellules les plus profondes du modèle, en mètres sous le sol. Si vide : le tiers de la largeur du levé.</translation></message>
<message><source>The width of a cell, in metres. When empty: a little under the spacing of the stations, with at most 5,000 columns of cells. Halving the size makes the run about ten times as long.</source>
  <translation>La largeur d’une cellule, en mètres. Si vide : un peu moins que l’espacement des stations, avec au plus 5 000 colonnes de cellules. Diviser la taille par deux rend le calcul environ dix fois plus long.</translation></message>
<message><source>The centre of each model cell, with its elevation (Z and elev_m), depth (depth_m), current (source_ma, in mA), resistivity (rho_ohmm), sensitivity (sensitiv) and resolution (resolution). The last two run from 0 to 1, and the data constrain a cell better towards 1.</source>
  <translation>Le centre de chaque cellule du modèle, avec l’altitude (Z et elev_m), la profondeur (depth_m), le courant (source_ma, en mA), la résistivité (rho_ohmm), la sensibilité (sensitiv) et la résolution (resolution). Ces deux dernières vont de 0 à 1, et les données contraignent mieux une cellule vers 1.</translation></message>
<message><source>Poles and dipoles, with their kind, depth (depth_m) and elevation (elev_m). A pole has a current (source_ma, in mA). A dipole has moment_x, moment_y and moment_z, in mA·m to the east, to the north and upwards. The 95% confidence intervals are in columns such as depth_lo, east_lo and, for the strength, size_lo. A doubtful source has doubt = 1, and the reason in note.</source>
  <translation>Les pôles et dipôles, avec leur type (kind), leur profondeur (depth_m) et leur altitude (elev_m). Un pôle a un courant (source_ma, en mA). Un dipôle a moment_x, moment_y et moment_z, en mA·m vers l’est, vers le nord et vers le haut. Les intervalles de confiance à 95 % sont dans des colonnes telles que depth_lo, east_lo et, pour l’intensité, size_lo. Une source douteuse a doubt = 1, et le motif dans note.</translation></message>
<message><source>A raster of the current in each cell, with a named band for each depth below the ground. It opens at the depth of the first source, and is partly transparent where the sensitivity or the resolution is low.</source>
  <translation>Un raster du courant dans chaque cellule, avec une bande nommée par profondeur sous le sol. Il s’ouvre à la profondeur de la première source, et est en partie transparent là où la sensibilité ou la résolution est faible.</translation></message>
<message><source>The same cells as a legacy VTK grid, in map coordinates.</source>
  <translation>Les mêmes cellules en grille VTK classique, en coordonnées de la carte.</translation></message>
<message><source>The stations with the SP of the model cells (calc_mv), the residual (resid_mv, observed minus calc_mv), and the SP of the poles and dipoles (list_mv).</source>
  <translation>Les stations avec le PS des cellules du modèle (calc_mv), le résidu (resid_mv, observé moins calc_mv), et le PS des pôles et dipôles (list_mv).</translation></message>
<message><source>A PDF, an SVG or a 300 dpi PNG, by its extension. It shows the fit and the stations above, and vertical sections through the strongest sources below. Text in a PDF or an SVG can be edited.</source>
  <translation>Un PDF, un SVG ou un PNG à 300 ppp, selon l’extension. Il montre l’ajustement et les stations en haut, et des coupes verticales passant par les sources les plus fortes en bas. Le texte d’un PDF ou d’un SVG reste modifiable.</translation></message>
<message><source>Map</source>
  <translation>Carte</translation></message>
<message><source>Field book to map</source>
  <translation>Du carnet de terrain à la carte</translation></message>
<message><source>Map and line to sources</source>
  <translation>De la carte et d’une ligne aux sources</translation></message>
<message><source>Cells</source>
  <translation>Cellules</translation></message>
<message><source>Stations and line to a source section</source>
  <translation>Des stations et d’une ligne à une coupe des sources</translation></message>
<message><source>Slices</source>
  <translation>Tranches</translation></message>
<message><source>Volume</source>
  <translation>Volume</translation></message>
<message><source>Stations and terrain to 3-D sources</source>
  <translation>Des stations et du relief aux sources en 3D</translation></message>
</context>
</TS>
