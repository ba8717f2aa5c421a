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
<message><source>Terrain</source>
  <translation>Relief</translation></message>
<message><source>Potential map</source>
  <translation>Carte du potentiel</translation></message>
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
<message><source>The books</source>
  <translation>Les carnets</translation></message>
<message><source>Book</source>
  <translation>Carnet</translation></message>
<message><source>Layout</source>
  <translation>Dispositif</translation></message>
<message><source>Readings</source>
  <translation>Lectures</translation></message>
<message><source>Set aside</source>
  <translation>Écarté</translation></message>
<message><source>Time</source>
  <translation>Heure</translation></message>
<message><source>Each book's readings. Rings are the stations that books share.</source>
  <translation>Les lectures de chaque carnet. Les cercles sont les stations communes à plusieurs carnets.</translation></message>
<message><source>Joined as one station</source>
  <translation>Réunies en une station</translation></message>
<message><source>Station</source>
  <translation>Station</translation></message>
<message><source>First written as</source>
  <translation>Notée d’abord</translation></message>
<message><source>Also written as</source>
  <translation>Notée aussi</translation></message>
<message><source>Gap (m)</source>
  <translation>Écart (m)</translation></message>
<message><source>Kept apart</source>
  <translation>Gardées distinctes</translation></message>
<message><source>New names</source>
  <translation>Nouveaux noms</translation></message>
<message><source>How each book was read</source>
  <translation>Comment chaque carnet a été lu</translation></message>
<message><source>Correct drift</source>
  <translation>Corriger la dérive</translation></message>
<message><source>nothing</source>
  <translation>rien</translation></message>
<message><source>its mean</source>
  <translation>sa moyenne</translation></message>
<message><source>a linear trend</source>
  <translation>une tendance linéaire</translation></message>
<message><source>Tip-to-tip checks</source>
  <translation>Contrôles pointe à pointe</translation></message>
<message><source>Base-station log</source>
  <translation>Enregistrement de la station de base</translation></message>
<message><source>Remove from each line</source>
  <translation>Retirer de chaque ligne</translation></message>
<message><source>Reading field (mV; default dv_mv)</source>
  <translation>Champ de la lecture (mV ; par défaut dv_mv)</translation></message>
<message><source>Time field (default time)</source>
  <translation>Champ de l’heure (par défaut time)</translation></message>
<message><source>Line field (default line)</source>
  <translation>Champ de la ligne (par défaut line)</translation></message>
<message><source>Quiet level of the base log (mV)</source>
  <translation>Niveau calme de l’enregistrement de la base (mV)</translation></message>
<message><source>Offset column of the checks</source>
  <translation>Colonne du décalage dans les contrôles</translation></message>
<message><source>Reading column of the base log</source>
  <translation>Colonne des lectures dans l’enregistrement de la base</translation></message>
<message><source>Go on if there is nothing to correct with</source>
  <translation>Continuer si rien ne permet de corriger</translation></message>
<message><source>Corrected measurements</source>
  <translation>Mesures corrigées</translation></message>
<message><source>detect</source>
  <translation>détecter</translation></message>
<message><source>Electrode pair field (default electrodes)</source>
  <translation>Champ de la paire d’électrodes (par défaut electrodes)</translation></message>
<message><source>Crew field</source>
  <translation>Champ de l’équipe</translation></message>
<message><source>Time column of the checks</source>
  <translation>Colonne de l’heure dans les contrôles</translation></message>
<message><source>Date column of the checks</source>
  <translation>Colonne de la date dans les contrôles</translation></message>
<message><source>Line column of the checks</source>
  <translation>Colonne de la ligne dans les contrôles</translation></message>
<message><source>Electrode pair column of the checks</source>
  <translation>Colonne de la paire d’électrodes dans les contrôles</translation></message>
<message><source>Crew or book column of the checks</source>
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
<message><source>The loops close worse after the correction. Check that the checks were read with the leads as in the survey, and that the book was not corrected already.</source>
  <translation>Les boucles ferment moins bien après la correction. Vérifiez que les contrôles ont été lus avec les fils branchés comme pendant le levé, et que le carnet n’était pas déjà corrigé.</translation></message>
<message><source>The correction</source>
  <translation>La correction</translation></message>
<message><source>What was subtracted from each reading. No check covers the shaded stretches.</source>
  <translation>Ce qui a été soustrait de chaque lecture. Aucun contrôle ne couvre les tronçons ombrés.</translation></message>
<message><source>{count} of {total} readings were corrected, by {low:.3g} to {high:.3g} mV.</source>
  <translation>{count} lectures sur {total} ont été corrigées, de {low:.3g} à {high:.3g} mV.</translation></message>
<message><source>Readings that no check covers: {count}.</source>
  <translation>Lectures qu’aucun contrôle ne couvre : {count}.</translation></message>
<message><source>The loops ({count}) imply an error of {before:.3g} mV in each reading before the correction, and {after:.3g} mV after it.</source>
  <translation>Les boucles ({count}) impliquent une erreur de {before:.3g} mV par lecture avant la correction, et de {after:.3g} mV après.</translation></message>
<message><source>Correction</source>
  <translation>Correction</translation></message>
<message><source>Checks</source>
  <translation>Contrôles</translation></message>
<message><source>Base log</source>
  <translation>Enregistrement de la base</translation></message>
<message><source>Day {number}</source>
  <translation>Jour {number}</translation></message>
<message><source>Hour of the day</source>
  <translation>Heure du jour</translation></message>
<message><source>Reading</source>
  <translation>Lecture</translation></message>
<message><source>not corrected</source>
  <translation>non corrigé</translation></message>
<message><source>the nearest value was held</source>
  <translation>la valeur la plus proche a été gardée</translation></message>
<message><source>Stretches that no check covers</source>
  <translation>Tronçons qu’aucun contrôle ne couvre</translation></message>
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
<message><source>Closure (mV)</source>
  <translation>Écart de fermeture (mV)</translation></message>
<message><source>Loop closures</source>
  <translation>Écarts de fermeture des boucles</translation></message>
<message><source>The readings around a loop should add up to zero.</source>
  <translation>La somme des lectures autour d’une boucle doit être nulle.</translation></message>
<message><source>Before (mV)</source>
  <translation>Avant (mV)</translation></message>
<message><source>After (mV)</source>
  <translation>Après (mV)</translation></message>
<message><source>Lines</source>
  <translation>Lignes</translation></message>
<message><source>No checks were given, so no drift was removed.</source>
  <translation>Aucun contrôle n’a été fourni : aucune dérive n’a donc été retirée.</translation></message>
<message><source>These readings were corrected before. This correction comes on top of that.</source>
  <translation>Ces lectures ont déjà été corrigées. Cette correction s’ajoute à la précédente.</translation></message>
<message><source>Import a field book</source>
  <translation>Importer un carnet de terrain</translation></message>
<message><source>Field book</source>
  <translation>Carnet de terrain</translation></message>
<message><source>More field books</source>
  <translation>Autres carnets de terrain</translation></message>
<message><source>CRS of the coordinates</source>
  <translation>SCR des coordonnées</translation></message>
<message><source>Station positions</source>
  <translation>Positions des stations</translation></message>
<message><source>Station name field</source>
  <translation>Champ du nom de la station</translation></message>
<message><source>Station positions: easting or longitude column</source>
  <translation>Positions des stations : colonne de la coordonnée est ou de la longitude</translation></message>
<message><source>Station positions: northing or latitude column</source>
  <translation>Positions des stations : colonne de la coordonnée nord ou de la latitude</translation></message>
<message><source>Station positions: elevation column</source>
  <translation>Positions des stations : colonne de l’altitude</translation></message>
<message><source>Largest gap to join between books (m)</source>
  <translation>Plus grand écart à réunir entre carnets (m)</translation></message>
<message><source>The books are in different CRSs: {degrees} in degrees, and {metres} in eastings and northings. Give the CRS of those eastings, and the degrees will be converted.</source>
  <translation>Les carnets sont dans des SCR différents : {degrees} en degrés, et {metres} en coordonnées projetées. Indiquez le SCR de ces dernières, et les degrés seront convertis.</translation></message>
<message><source>Names that recur at other places in other books were not placed by STATIONS.</source>
  <translation>Les noms qui reviennent ailleurs dans d’autres carnets n’ont pas été placés par STATIONS.</translation></message>
<message><source>“{name}” is given twice, and was read once.</source>
  <translation>« {name} » est donné deux fois, et n’a été lu qu’une fois.</translation></message>
<message><source>{books}: {text}</source>
  <translation>{books} : {text}</translation></message>
<message><source>Read {count} rows of “{name}”. Columns: {columns}.</source>
  <translation>{count} lignes lues dans le tableau « {name} ». Colonnes : {columns}.</translation></message>
<message><source>{parameter} needs points, or a table of names and coordinates. Choose another layer.</source>
  <translation>{parameter} demande des points, ou une table de noms et de coordonnées. Choisissez une autre couche.</translation></message>
<message><source>Import finished potentials</source>
  <translation>Importer des potentiels définitifs</translation></message>
<message><source>Table of potentials</source>
  <translation>Tableau de potentiels</translation></message>
<message><source>No row of “{name}” has both a position and a potential.</source>
  <translation>Aucune ligne de « {name} » n’a à la fois une position et un potentiel.</translation></message>
<message><source>Skipped {rows} of “{name}”: a value is missing.</source>
  <translation>Données ignorées dans « {name} » ({rows}) : il manque une valeur.</translation></message>
<message><source>gradient</source>
  <translation>gradient</translation></message>
<message><source>fixed base</source>
  <translation>base fixe</translation></message>
<message><source>leapfrog</source>
  <translation>saute-mouton</translation></message>
<message><source>towed dipole</source>
  <translation>dipôle tracté</translation></message>
<message><source>Length of a towed dipole (m)</source>
  <translation>Longueur du dipôle tracté (m)</translation></message>
<message><source>Put readings along lines</source>
  <translation>Placer les lectures le long de lignes</translation></message>
<message><source>by chainage</source>
  <translation>selon le chaînage</translation></message>
<message><source>evenly, in order</source>
  <translation>à pas régulier, dans l’ordre</translation></message>
<message><source>by projecting points</source>
  <translation>par projection des points</translation></message>
<message><source>Traverse lines</source>
  <translation>Lignes de cheminement</translation></message>
<message><source>Placing</source>
  <translation>Placement</translation></message>
<message><source>Stretch the chainage to each line's length</source>
  <translation>Étirer le chaînage à la longueur de chaque ligne</translation></message>
<message><source>Readings: {readings}. Stations: {stations}. Lines: {lines}.</source>
  <translation>Lectures : {readings}. Stations : {stations}. Lignes : {lines}.</translation></message>
<message><source>Books: {count}.</source>
  <translation>Carnets : {count}.</translation></message>
<message><source>Columns</source>
  <translation>Colonnes</translation></message>
<message><source>Column</source>
  <translation>Colonne</translation></message>
<message><source>First value</source>
  <translation>Première valeur</translation></message>
<message><source>Used as</source>
  <translation>Utilisée comme</translation></message>
<message><source>The lines</source>
  <translation>Les lignes</translation></message>
<message><source>The map, and for each line its readings in grey and the potential that they add up to in blue, from its start. Orange marks a new base.</source>
  <translation>La carte et, pour chaque ligne, ses lectures en gris et le potentiel qu’elles donnent en bleu, depuis son début. L’orange marque une nouvelle base.</translation></message>
<message><source>The first readings, as understood</source>
  <translation>Les premières lectures, telles que comprises</translation></message>
<message><source>Row</source>
  <translation>Rangée</translation></message>
<message><source>Line</source>
  <translation>Ligne</translation></message>
<message><source>Rear</source>
  <translation>Arrière</translation></message>
<message><source>Front</source>
  <translation>Avant</translation></message>
<message><source>row {number}</source>
  <translation>ligne {number} du tableau</translation></message>
<message><source>Rows that gave no reading</source>
  <translation>Rangées qui n’ont donné aucune lecture</translation></message>
<message><source>A row that only places a base or the start of a line is among them.</source>
  <translation>Une rangée qui ne fait que placer une base ou le début d’une ligne en fait partie.</translation></message>
<message><source>Content</source>
  <translation>Contenu</translation></message>
<message><source>Distance (m)</source>
  <translation>Distance (m)</translation></message>
<message><source>Tie crossing lines</source>
  <translation>Raccorder les lignes qui se croisent</translation></message>
<message><source>Largest gap to tie (m)</source>
  <translation>Distance maximale de raccord (m)</translation></message>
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
<message><source>No untied crossing was found. A larger tolerance reaches further.</source>
  <translation>Aucun croisement non raccordé n’a été trouvé. Une tolérance plus grande porte plus loin.</translation></message>
<message><source>6. Figures</source>
  <translation>6. Figures</translation></message>
<message><source>Make a map sheet</source>
  <translation>Composer une carte</translation></message>
<message><source>a journal's page width, 170 mm</source>
  <translation>pleine largeur d’une revue, 170 mm</translation></message>
<message><source>a journal's column, 85 mm</source>
  <translation>colonne d’une revue, 85 mm</translation></message>
<message><source>Title of the figure</source>
  <translation>Titre de la figure</translation></message>
<message><source>Page</source>
  <translation>Page</translation></message>
<message><source>Reference station</source>
  <translation>Station de référence</translation></message>
<message><source>Contour interval (mV)</source>
  <translation>Équidistance des isolignes (mV)</translation></message>
<message><source>Leave the layout in the project</source>
  <translation>Laisser la mise en page dans le projet</translation></message>
<message><source>Map sheet</source>
  <translation>Carte mise en page</translation></message>
<message><source>Stations: {count}.</source>
  <translation>Stations : {count}.</translation></message>
<message><source>Only {count} are drawn.</source>
  <translation>Seules {count} sont dessinées.</translation></message>
<message><source>Reference</source>
  <translation>Référence</translation></message>
<message><source>Reference: {names}.</source>
  <translation>Référence : {names}.</translation></message>
<message><source>No station is named “{name}”. Correct or clear REFERENCE.</source>
  <translation>Aucune station ne s’appelle « {name} ». Corrigez ou videz REFERENCE.</translation></message>
<message><source>No station is held fixed, so none is marked. Name one in REFERENCE.</source>
  <translation>Aucune station n’est fixée, donc aucune n’est marquée. Nommez-en une dans REFERENCE.</translation></message>
<message><source>Contour interval: {interval:.4g} mV.</source>
  <translation>Équidistance : {interval:.4g} mV.</translation></message>
<message><source>Contours are in mV.</source>
  <translation>Les isolignes sont en mV.</translation></message>
<message><source>Dashed ones are negative.</source>
  <translation>Les isolignes en tirets sont négatives.</translation></message>
<message><source>{parameter} lies outside the map, and is not drawn. Check its CRS.</source>
  <translation>{parameter} est hors de la carte et n’est pas dessiné. Vérifiez son SCR.</translation></message>
<message><source>Only one of the map and {parameter} has a CRS. The other is taken to share it.</source>
  <translation>De la carte et de {parameter}, un seul a un SCR. L’autre est supposé le partager.</translation></message>
<message><source>The raster “{layer}” is empty: every cell is no-data. Make it again with “Map the potential”.</source>
  <translation>Le raster « {layer} » est vide : aucune cellule n’a de valeur. Refaites-le avec « Cartographier le potentiel ».</translation></message>
<message><source>SP</source>
  <translation>PS</translation></message>
<message><source>SP (mV)</source>
  <translation>PS (mV)</translation></message>
<message><source>The colours fade where the data end.</source>
  <translation>Les couleurs s’estompent là où les données s’arrêtent.</translation></message>
<message><source>Self-potential</source>
  <translation>Polarisation spontanée</translation></message>
<message><source>QGIS could not export the layout</source>
  <translation>QGIS n’a pas pu exporter la mise en page</translation></message>
<message><source>CRS: {name}.</source>
  <translation>SCR : {name}.</translation></message>
<message><source>Plot profiles</source>
  <translation>Tracer des profils</translation></message>
<message><source>A plot for each profile</source>
  <translation>Un graphique par profil</translation></message>
<message><source>Add the potential against elevation</source>
  <translation>Ajouter le potentiel en fonction de l’altitude</translation></message>
<message><source>Elevation (m)</source>
  <translation>Altitude (m)</translation></message>
<message><source>The bands reach two standard errors either way.</source>
  <translation>Les bandes couvrent deux erreurs types de chaque côté.</translation></message>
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
  <translation>Répartir l’écart de fermeture le long du parcours</translation></message>
<message><source>Solve for them if the loops show any</source>
  <translation>Les calculer si les boucles en montrent</translation></message>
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
<message><source>Known potential field (mV; default sp_mv)</source>
  <translation>Champ du potentiel connu (mV ; par défaut sp_mv)</translation></message>
<message><source>Fixed-base runs</source>
  <translation>Parcours en base fixe</translation></message>
<message><source>Amount of smoothing</source>
  <translation>Degré de lissage</translation></message>
<message><source>Smoothing weight λ</source>
  <translation>Poids du lissage λ</translation></message>
<message><source>Target misfit factor</source>
  <translation>Facteur de l’écart d’ajustement cible</translation></message>
<message><source>Average over several noise levels and targets</source>
  <translation>Moyenner sur plusieurs niveaux de bruit et plusieurs cibles</translation></message>
<message><source>Residuals</source>
  <translation>Résidus</translation></message>
<message><source>Loops</source>
  <translation>Boucles</translation></message>
<message><source>Number of loops</source>
  <translation>Nombre de boucles</translation></message>
<message><source>Noise of a reading (mV)</source>
  <translation>Bruit d’une lecture (mV)</translation></message>
<message><source>Misfit</source>
  <translation>Écart d’ajustement</translation></message>
<message><source>λ used</source>
  <translation>λ utilisé</translation></message>
<message><source>Number of suspect readings</source>
  <translation>Nombre de lectures suspectes</translation></message>
<message><source>These offsets between the electrodes were removed, with one standard error: {offsets}.</source>
  <translation>Ces décalages entre les électrodes ont été retirés, avec une erreur type : {offsets}.</translation></message>
<message><source>An offset of {offset} between the electrodes (one standard error) was removed from every reading.</source>
  <translation>Un décalage de {offset} entre les électrodes (une erreur type) a été retiré de chaque lecture.</translation></message>
<message><source>Offset (mV)</source>
  <translation>Décalage (mV)</translation></message>
<message><source>Each offset with its 95% limits.</source>
  <translation>Chaque décalage avec ses limites à 95 %.</translation></message>
<message><source>An offset adds to every reading, so it opens a loop that has more readings walked one way than the other. One that no loop measures is judged from the others. The station errors include what stays unknown.</source>
  <translation>Un décalage s’ajoute à chaque lecture : il ouvre donc une boucle qui compte plus de lectures dans un sens que dans l’autre. Celui qu’aucune boucle ne mesure est jugé d’après les autres. Les erreurs des stations incluent ce qui reste inconnu.</translation></message>
<message><source>Electrodes</source>
  <translation>Électrodes</translation></message>
<message><source>Standard error (mV)</source>
  <translation>Erreur type (mV)</translation></message>
<message><source>Network adjustment</source>
  <translation>Compensation du réseau</translation></message>
<message><source>Residual (mV)</source>
  <translation>Résidu (mV)</translation></message>
<message><source>whole stretch</source>
  <translation>tout le tronçon</translation></message>
<message><source>What to measure again</source>
  <translation>Mesures à refaire</translation></message>
<message><source>The largest error comes first. Rows of one rank are rival explanations.</source>
  <translation>La plus grande erreur vient en premier. Les lignes de même rang sont des explications concurrentes.</translation></message>
<message><source>Rank</source>
  <translation>Rang</translation></message>
<message><source>Error (mV)</source>
  <translation>Erreur (mV)</translation></message>
<message><source>Why</source>
  <translation>Motif</translation></message>
<message><source>Potential (mV)</source>
  <translation>Potentiel (mV)</translation></message>
<message><source>The network</source>
  <translation>Le réseau</translation></message>
<message><source>Triangles are the stations held fixed. Suspect readings are edged in orange.</source>
  <translation>Les triangles sont les stations tenues fixes. Les lectures suspectes sont bordées d’orange.</translation></message>
<message><source>Expected from noise (±2σ)</source>
  <translation>Attendu d’après le bruit (±2σ)</translation></message>
<message><source>Before the offsets were removed</source>
  <translation>Avant le retrait des décalages</translation></message>
<message><source>The readings around a loop should add up to zero. Red is beyond 3σ.</source>
  <translation>La somme des lectures autour d’une boucle devrait être nulle. En rouge : au-delà de 3σ.</translation></message>
<message><source>Less the offsets (mV)</source>
  <translation>Sans les décalages (mV)</translation></message>
<message><source>Length (m)</source>
  <translation>Longueur (m)</translation></message>
<message><source>Passes through</source>
  <translation>Passe par</translation></message>
<message><source>|Standardised residual|</source>
  <translation>|Résidu normalisé|</translation></message>
<message><source>Stretches</source>
  <translation>Tronçons</translation></message>
<message><source>Read minus adjusted. The readings between two junctions share one standardised residual, which noise alone rarely takes above 3.</source>
  <translation>Valeur lue moins valeur compensée. Les lectures entre deux nœuds partagent un même résidu normalisé, que le bruit seul porte rarement au-delà de 3.</translation></message>
<message><source>Roughness</source>
  <translation>Rugosité</translation></message>
<message><source>More smoothing lowers the roughness and raises the misfit.</source>
  <translation>Un lissage plus fort réduit la rugosité et augmente l’écart d’ajustement.</translation></message>
<message><source>These equipotentials cover fewer than two stations and tie nothing: {features}. Draw them over the stations that touch the water.</source>
  <translation>Ces équipotentielles couvrent moins de deux stations et ne raccordent rien : {features}. Dessinez-les sur les stations qui touchent l’eau.</translation></message>
<message><source>skipped: no value, no geometry, or both ends at one station</source>
  <translation>ignorée : pas de valeur, pas de géométrie, ou les deux extrémités à la même station</translation></message>
<message><source>set aside</source>
  <translation>écartée</translation></message>
<message><source>set aside, and no other readings join its stations</source>
  <translation>écartée, et aucune autre lecture ne relie ses stations</translation></message>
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
<message><source>Closes within 2σ</source>
  <translation>Ferme à 2σ près</translation></message>
<message><source>{likeliest}; repeat it first, though the error may be in {others} instead</source>
  <translation>{likeliest} ; refaites-la en premier, bien que l’erreur puisse aussi être dans {others}</translation></message>
<message><source>Suspect readings: {places}. Check them in the field book, and measure them again or set their field “exclude” to 1.</source>
  <translation>Lectures suspectes : {places}. Vérifiez-les dans le carnet, puis remesurez-les ou mettez leur champ « exclude » à 1.</translation></message>
<message><source>The survey falls into parts without these readings, which are set aside: {features}. Measure them again.</source>
  <translation>Le levé se sépare en plusieurs parties sans ces lectures, qui sont écartées : {features}. Remesurez-les.</translation></message>
<message><source>There are no loops, so nothing checks the readings.</source>
  <translation>Il n’y a aucune boucle : rien ne contrôle donc les lectures.</translation></message>
<message><source>The loops imply a noise of {sigma:.3g} mV per reading.</source>
  <translation>Les boucles indiquent un bruit de {sigma:.3g} mV par lecture.</translation></message>
<message><source>The loops close worse than a noise of {sigma:.3g} mV allows.</source>
  <translation>Les boucles ferment moins bien que ne l’admet un bruit de {sigma:.3g} mV.</translation></message>
<message><source>The loops close as well as a noise of {sigma:.3g} mV allows.</source>
  <translation>Les boucles ferment aussi bien que le permet un bruit de {sigma:.3g} mV.</translation></message>
<message><source>Some readings look wrong. Places to measure again: {count}. The worst: {what}.</source>
  <translation>Certaines lectures semblent fausses. Endroits à remesurer : {count}. Le pire : {what}.</translation></message>
<message><source>No reading stands out as wrong.</source>
  <translation>Aucune lecture ne ressort comme fausse.</translation></message>
<message><source>{readings} readings give {stations} stations, from {low:.1f} to {high:.1f} mV. Independent loops: {loops}.</source>
  <translation>{readings} lectures donnent {stations} stations, de {low:.1f} à {high:.1f} mV. Boucles indépendantes : {loops}.</translation></message>
<message><source>A typical station is known to ±{typical:.3g} mV (one standard error, relative to the reference); the worst, {name}, to ±{worst:.3g} mV.</source>
  <translation>Une station typique est connue à ±{typical:.3g} mV (une erreur type, par rapport à la référence) ; la moins bonne, {name}, à ±{worst:.3g} mV.</translation></message>
<message><source>The errors allow for the suspect readings, and shrink once those are settled.</source>
  <translation>Les erreurs tiennent compte des lectures suspectes, et diminueront une fois celles-ci réglées.</translation></message>
<message><source>Readings that no loop checks: {count}.</source>
  <translation>Lectures qu’aucune boucle ne contrôle : {count}.</translation></message>
<message><source>Compare two surveys</source>
  <translation>Comparer deux levés</translation></message>
<message><source>Earlier potential field (mV; default sp_mv)</source>
  <translation>Champ du potentiel antérieur (mV ; par défaut sp_mv)</translation></message>
<message><source>Stations of the earlier survey</source>
  <translation>Stations du levé antérieur</translation></message>
<message><source>Largest gap to match (m)</source>
  <translation>Plus grand écart à apparier (m)</translation></message>
<message><source>Area that has not changed</source>
  <translation>Zone qui n’a pas changé</translation></message>
<message><source>Change</source>
  <translation>Variation</translation></message>
<message><source>Number of matched stations</source>
  <translation>Nombre de stations appariées</translation></message>
<message><source>Number of stations with no match</source>
  <translation>Nombre de stations non appariées</translation></message>
<message><source>Number of changed stations</source>
  <translation>Nombre de stations qui ont changé</translation></message>
<message><source>No change can be called significant: the surveys state no errors, and too few stable stations are there to show them.</source>
  <translation>Aucun changement ne peut être dit significatif : les levés n’indiquent pas d’erreurs, et les stations stables sont trop peu nombreuses pour les montrer.</translation></message>
<message><source>{count} of {total} stations have changed significantly. The largest change is {change:+.1f} ± {sigma:.1f} mV, at {name}.</source>
  <translation>{count} stations sur {total} ont changé de façon significative. La plus forte variation est de {change:+.1f} ± {sigma:.1f} mV, à {name}.</translation></message>
<message><source>No change stands out. {count} of {total} stations are marked, and chance alone marks about one in twenty.</source>
  <translation>Aucune variation ne ressort. {count} stations sur {total} sont marquées, et le hasard seul en marque environ une sur vingt.</translation></message>
<message><source>At a typical station, a change of over {limit:.2g} mV is significant.</source>
  <translation>À une station typique, une variation de plus de {limit:.2g} mV est significative.</translation></message>
<message><source>Matched within {tolerance:.3g} m: {count}. With no match: {new} of this survey, and {old} of the earlier one.</source>
  <translation>Appariées à moins de {tolerance:.3g} m : {count}. Non appariées : {new} de ce levé, et {old} du levé antérieur.</translation></message>
<message><source>The zeros differ by {shift:+.1f} mV, which was removed.</source>
  <translation>Les zéros diffèrent de {shift:+.1f} mV, ce qui a été retiré.</translation></message>
<message><source>Each part had its own zero removed. Parts: {count}.</source>
  <translation>Le zéro de chaque partie a été retiré séparément. Parties : {count}.</translation></message>
<message><source>The change on the map, and from station to station with its 95% limits.</source>
  <translation>La variation sur la carte, et de station en station avec ses limites à 95 %.</translation></message>
<message><source>Marked stations</source>
  <translation>Stations marquées</translation></message>
<message><source>Change (mV)</source>
  <translation>Variation (mV)</translation></message>
<message><source>Zeros</source>
  <translation>Zéros</translation></message>
<message><source>Part</source>
  <translation>Partie</translation></message>
<message><source>Earlier part</source>
  <translation>Partie antérieure</translation></message>
<message><source>Stable stations</source>
  <translation>Stations stables</translation></message>
<message><source>Removed (mV)</source>
  <translation>Retiré (mV)</translation></message>
<message><source>The errors include {scatter:.2g} mV of scatter that the surveys do not state.</source>
  <translation>Les erreurs comprennent {scatter:.2g} mV de dispersion que les levés n’indiquent pas.</translation></message>
<message><source>Only in this survey</source>
  <translation>Dans ce levé seulement</translation></message>
<message><source>Only in the earlier survey</source>
  <translation>Dans le levé antérieur seulement</translation></message>
<message><source>Significant</source>
  <translation>Significative</translation></message>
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
<message><source>Blank beyond this distance from a station (m)</source>
  <translation>Masquer au-delà de cette distance à une station (m)</translation></message>
<message><source>Tension (minimum curvature)</source>
  <translation>Tension (courbure minimale)</translation></message>
<message><source>Standard error field (mV; default sigma_mv)</source>
  <translation>Champ de l’erreur type (mV ; par défaut sigma_mv)</translation></message>
<message><source>Extent</source>
  <translation>Emprise</translation></message>
<message><source>Fade with distance from the stations</source>
  <translation>Estomper avec la distance aux stations</translation></message>
<message><source>Standard error (kriging)</source>
  <translation>Erreur type (krigeage)</translation></message>
<message><source>Only kriging gives an error raster, so none was written.</source>
  <translation>Seul le krigeage donne un raster d’erreur : aucun n’a donc été écrit.</translation></message>
<message><source>Standard error</source>
  <translation>Erreur type</translation></message>
<message><source>The map has {columns} × {rows} cells of {cell:g} m. Blanking distance: {reach:.4g} m. Stations averaged with a close neighbour: {merged}.</source>
  <translation>La carte compte {columns} × {rows} cellules de {cell:g} m. Distance de masquage : {reach:.4g} m. Stations moyennées avec une proche voisine : {merged}.</translation></message>
<message><source>Fitted variogram: Matérn with ν = {smoothness:g}, scale {scale:.4g} m, sill {sill:.4g} mV², nugget {nugget:.3g} mV².</source>
  <translation>Variogramme ajusté : Matérn avec ν = {smoothness:g}, échelle {scale:.4g} m, palier {sill:.4g} mV², effet de pépite {nugget:.3g} mV².</translation></message>
<message><source>The stations come from {count} disconnected parts. Unless each part is tied to a known potential, the steps between them on the map mean nothing.</source>
  <translation>Les stations proviennent de {count} parties non reliées. À moins que chaque partie soit rattachée à un potentiel connu, les sauts entre elles sur la carte n’ont aucun sens.</translation></message>
<message><source>Potential field (mV; default sp_mv)</source>
  <translation>Champ du potentiel (mV ; par défaut sp_mv)</translation></message>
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
<message><source>Terrain model</source>
  <translation>Modèle numérique de terrain</translation></message>
<message><source>Area of the fit</source>
  <translation>Zone d’ajustement</translation></message>
<message><source>Elevation field (m; default elev_m)</source>
  <translation>Champ de l’altitude (m ; par défaut elev_m)</translation></message>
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
<message><source>Trend (mV)</source>
  <translation>Tendance (mV)</translation></message>
<message><source>Outside the fit</source>
  <translation>Hors ajustement</translation></message>
<message><source>Fitted</source>
  <translation>Dans l’ajustement</translation></message>
<message><source>Set aside as anomalous</source>
  <translation>Écartées comme anomales</translation></message>
<message><source>The potentials, and a map of what is left without the trend.</source>
  <translation>Les potentiels, et une carte de ce qui reste sans la tendance.</translation></message>
<message><source>SP changes by {slope:.3g} mV/m with elevation.</source>
  <translation>La PS varie de {slope:.3g} mV/m avec l’altitude.</translation></message>
<message><source>In the middle of the stations, SP rises by {slope:.3g} mV/m towards {bearing:.0f}°.</source>
  <translation>Au centre des stations, la PS augmente de {slope:.3g} mV/m vers l’azimut {bearing:.0f}°.</translation></message>
<message><source>The trend explains {percent:.0f}% of the variance of {count} fitted stations.</source>
  <translation>La tendance explique {percent:.0f} % de la variance des {count} stations de l’ajustement.</translation></message>
<message><source>Its standard error is {error:.2g} mV/m, allowing for what neighbours share.</source>
  <translation>Son erreur type est de {error:.2g} mV/m, compte tenu de ce que les stations voisines partagent.</translation></message>
<message><source>So a broad anomaly could mimic this trend.</source>
  <translation>Une large anomalie pourrait donc imiter cette tendance.</translation></message>
<message><source>That is little. Fit over an area with no anomalies, or leave the trend in.</source>
  <translation>C’est peu. Ajustez sur une zone sans anomalie, ou ne retirez pas la tendance.</translation></message>
<message><source>No station has an elevation. Give a DEM that covers them, or ELEVATION_FIELD.</source>
  <translation>Aucune station n’a d’altitude. Indiquez un MNT (DEM) qui les couvre, ou ELEVATION_FIELD.</translation></message>
<message><source>These have no elevation, and get no trend: {features}.</source>
  <translation>Sans altitude, donc sans tendance : {features}.</translation></message>
<message><source>Generate a sample survey</source>
  <translation>Générer un levé d’exemple</translation></message>
<message><source>Random seed</source>
  <translation>Graine aléatoire</translation></message>
<message><source>Folder</source>
  <translation>Dossier</translation></message>
<message><source>True potentials</source>
  <translation>Potentiels vrais</translation></message>
<message><source>Book of day {number}</source>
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
<message><source>Ties are at most {length:.4g} m long.</source>
  <translation>Les raccords font au plus {length:.4g} m de long.</translation></message>
<message><source>To measure the offset, walk in reverse from {first} to {last} ({count} readings), with the same electrodes and the same one in front. That gives it to {error:.2g} times the noise of a reading. The ties measure it too, if each is taken from rear to front.</source>
  <translation>Pour mesurer le décalage, marchez en sens inverse de {first} à {last} ({count} lectures), avec les mêmes électrodes et la même en tête. Il sera connu à {error:.2g} fois le bruit d’une lecture. Les raccords le mesurent aussi, si chacun est pris de rear vers front.</translation></message>
<message><source>Joins two parts</source>
  <translation>Relie deux parties</translation></message>
<message><source>Lowers the errors</source>
  <translation>Réduit les erreurs</translation></message>
<message><source>3. Profiles</source>
  <translation>3. Profils</translation></message>
<message><source>Extract profiles</source>
  <translation>Extraire des profils</translation></message>
<message><source>Spacing on the map (m)</source>
  <translation>Pas sur la carte (m)</translation></message>
<message><source>Stations, in place of a map</source>
  <translation>Stations, à la place d’une carte</translation></message>
<message><source>Width of the corridor (m)</source>
  <translation>Largeur du couloir (m)</translation></message>
<message><source>Profile name field (default profile)</source>
  <translation>Champ du nom du profil (par défaut profile)</translation></message>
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
<message><source>{count} points lie off the DEM or in its blanks, and have no elevation: {points}.</source>
  <translation>{count} points sont hors du MNT ou dans ses lacunes, et n’ont pas d’altitude : {points}.</translation></message>
<message><source>The raster is sampled every {spacing:g} m.</source>
  <translation>Le raster est échantillonné tous les {spacing:g} m.</translation></message>
<message><source>{count} of {total} points lie where the raster is blank, and were left out.</source>
  <translation>{count} points sur {total} se trouvent là où le raster est vide et ont été écartés.</translation></message>
<message><source>The corridor is {width:g} m wide.</source>
  <translation>Le couloir fait {width:g} m de large.</translation></message>
<message><source>Fit bodies</source>
  <translation>Ajuster des corps</translation></message>
<message><source>the best of all</source>
  <translation>le meilleur de tous</translation></message>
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
<message><source>Model</source>
  <translation>Modèle</translation></message>
<message><source>Number of bodies (0 chooses)</source>
  <translation>Nombre de corps (0 : choix automatique)</translation></message>
<message><source>Background</source>
  <translation>Fond régional</translation></message>
<message><source>none</source>
  <translation>aucun</translation></message>
<message><source>constant</source>
  <translation>constant</translation></message>
<message><source>linear</source>
  <translation>linéaire</translation></message>
<message><source>The models tried. Δ is −2 ln of the likelihood under correlated noise, with a price for each body and unknown, less that of the chosen model. Within 2 they tie.</source>
  <translation>Les modèles essayés. Δ vaut −2 ln de la vraisemblance sous un bruit corrélé, avec un prix pour chaque corps et chaque inconnue, moins celui du modèle retenu. À 2 près, ils sont à égalité.</translation></message>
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
<message><source>No station has both a distance and a value. Check their fields.</source>
  <translation>Aucune station n’a à la fois une distance et une valeur. Vérifiez leurs champs.</translation></message>
<message><source>No line is named “{name}”. The lines are: {lines}. Name each line as its profile in a field “profile”, or, for a single profile, select one line.</source>
  <translation>Aucune ligne ne s’appelle « {name} ». Les lignes sont : {lines}. Donnez à chaque ligne le nom de son profil dans un champ « profile » ou, pour un profil unique, sélectionnez une seule ligne.</translation></message>
<message><source>The start of the line was taken as the distance {start:g} m.</source>
  <translation>Le début de la ligne a été placé à la distance {start:g} m.</translation></message>
<message><source>The data run {beyond:.4g} m beyond the end of the line, which was extended straight on. Check that it is the right line.</source>
  <translation>Les données dépassent de {beyond:.4g} m la fin de la ligne, qui a été prolongée tout droit. Vérifiez que c’est la bonne ligne.</translation></message>
<message><source>The data end before the middle of the line. Check that they are in metres.</source>
  <translation>Les données s’arrêtent avant le milieu de la ligne. Vérifiez qu’elles sont en mètres.</translation></message>
<message><source>Local wavenumber (Pham)</source>
  <translation>Nombre d’onde local (Pham)</translation></message>
<message><source>Upward continuation (m)</source>
  <translation>Prolongement vers le haut (m)</translation></message>
<message><source>Width of the window (m)</source>
  <translation>Largeur de la fenêtre (m)</translation></message>
<message><source>Most sources on a profile</source>
  <translation>Nombre maximal de sources par profil</translation></message>
<message><source>Signal and wavenumbers</source>
  <translation>Signal et nombres d’onde</translation></message>
<message><source>Analytic signal (mV/m)</source>
  <translation>Signal analytique (mV/m)</translation></message>
<message><source>Wavenumber (1/m)</source>
  <translation>Nombre d’onde (1/m)</translation></message>
<message><source>The curves after an upward continuation of {height:.3g} m. The windows are shaded.</source>
  <translation>Les courbes après un prolongement vers le haut de {height:.3g} m. Les fenêtres sont ombrées.</translation></message>
<message><source>Sources</source>
  <translation>Sources</translation></message>
<message><source>Model: {names}.</source>
  <translation>Modèle : {names}.</translation></message>
<message><source>Crosses and brackets give 95% limits.</source>
  <translation>Les croix et les parenthèses donnent les limites à 95 %.</translation></message>
<message><source>Hollow or thin marks are in doubt.</source>
  <translation>Les marques creuses ou fines sont douteuses.</translation></message>
<message><source>No source can be trusted.</source>
  <translation>Aucune source n’est fiable.</translation></message>
<message><source>Method: {name}.</source>
  <translation>Méthode : {name}.</translation></message>
<message><source>The source at {distance} m along the line is {depth} m deep. Model: {model}.</source>
  <translation>La source à {distance} m le long de la ligne est à {depth} m de profondeur. Modèle : {model}.</translation></message>
<message><source>These are ideal bodies in uniform ground. A wider, shallower body can give the same anomaly, so take a depth as the greatest likely one.</source>
  <translation>Ce sont des corps idéaux dans un terrain homogène. Un corps plus large et moins profond peut donner la même anomalie : considérez donc chaque profondeur comme le maximum vraisemblable.</translation></message>
<message><source>The data, the fit, the residuals and the bodies. Hollow ones are in doubt.</source>
  <translation>Les données, l’ajustement, les résidus et les corps. Les symboles creux sont douteux.</translation></message>
<message><source>Depth (m)</source>
  <translation>Profondeur (m)</translation></message>
<message><source>Angle (°)</source>
  <translation>Angle (°)</translation></message>
<message><source>Half-length (m)</source>
  <translation>Demi-longueur (m)</translation></message>
<message><source>Doubt</source>
  <translation>Doute</translation></message>
<message><source>The 95% limits are in brackets.</source>
  <translation>Les limites à 95 % sont entre parenthèses.</translation></message>
<message><source>This method gives no limits. “Fit bodies” does.</source>
  <translation>Cette méthode ne donne pas de limites. « Ajuster des corps » en donne.</translation></message>
<message><source>Shape factor (El-Araby)</source>
  <translation>Facteur de forme (El-Araby)</translation></message>
<message><source>Origin (m along the profile)</source>
  <translation>Origine (m le long du profil)</translation></message>
<message><source>Offset s (m)</source>
  <translation>Décalage s (m)</translation></message>
<message><source>Base level (mV)</source>
  <translation>Niveau de base (mV)</translation></message>
<message><source>Stanley's construction gave an origin of {origin:.4g} m and a base level of {base:.3g} mV. The values used are {used:.4g} m and {level:.3g} mV.</source>
  <translation>La construction de Stanley a donné une origine à {origin:.4g} m et un niveau de base de {base:.3g} mV. Les valeurs utilisées sont {used:.4g} m et {level:.3g} mV.</translation></message>
<message><source>Every usable offset s. The line marks the one with the least RMS.</source>
  <translation>Tous les décalages s utilisables. Le trait marque celui dont le RMS est le plus faible.</translation></message>
<message><source>4. Sections</source>
  <translation>4. Coupes</translation></message>
<message><source>{parameter} is too near zero for flow to make any potential. Correct or clear it.</source>
  <translation>{parameter} est trop proche de zéro pour que l’écoulement produise un potentiel. Corrigez-le ou videz-le.</translation></message>
<message><source>A water table {depth:g} m down is too deep for a section {length:.4g} m long. Lower WATER_DEPTH to less than that length.</source>
  <translation>Une nappe à {depth:g} m de profondeur est trop profonde pour une coupe de {length:.4g} m de long. Réduisez WATER_DEPTH à moins de cette longueur.</translation></message>
<message><source>Water enters from {a:.4g} to {b:.4g} m, and leaves from {c:.4g} to {d:.4g} m.</source>
  <translation>L’eau entre de {a:.4g} à {b:.4g} m, et sort de {c:.4g} à {d:.4g} m.</translation></message>
<message><source>Rain falls on all the ground, and leaves from {c:.4g} to {d:.4g} m.</source>
  <translation>La pluie tombe sur tout le terrain, et sort de {c:.4g} à {d:.4g} m.</translation></message>
<message><source>The water flows uphill. Check the zones and the sign of the coupling.</source>
  <translation>L’eau remonte la pente. Vérifiez les zones et le signe du couplage.</translation></message>
<message><source>Not used with this kind of flow: {parameters}.</source>
  <translation>Non utilisé avec ce type d’écoulement : {parameters}.</translation></message>
<message><source>These wells lie outside the aquifer, and cannot be used: {features}. Check their distances and depths, or enlarge the aquifer.</source>
  <translation>Ces puits sont hors de l’aquifère et ne peuvent pas être utilisés : {features}. Vérifiez leurs distances et leurs profondeurs, ou agrandissez l’aquifère.</translation></message>
<message><source>Elevation</source>
  <translation>Altitude</translation></message>
<message><source>Depth</source>
  <translation>Profondeur</translation></message>
<message><source>The head drops by {drop:.3g} m between the zones.</source>
  <translation>La charge baisse de {drop:.3g} m entre les zones.</translation></message>
<message><source>The head drops by {drop:.3g} m along the line.</source>
  <translation>La charge baisse de {drop:.3g} m le long de la ligne.</translation></message>
<message><source>The flux is {flux:.3g} m²/s.</source>
  <translation>Le flux est de {flux:.3g} m²/s.</translation></message>
<message><source>Dots are wells.</source>
  <translation>Les points sont des puits.</translation></message>
<message><source>Hydraulic conductivity</source>
  <translation>Conductivité hydraulique</translation></message>
<message><source>Head</source>
  <translation>Charge hydraulique</translation></message>
<message><source>The line marks the smoothing λ with the least ABIC.</source>
  <translation>Le trait marque le lissage λ dont l’ABIC est le plus faible.</translation></message>
<message><source>ABIC in the last smooth step, with the chosen λ, and the misfit.</source>
  <translation>L’ABIC à la dernière étape lisse, avec le λ retenu, et l’écart d’ajustement.</translation></message>
<message><source>Head (m)</source>
  <translation>Charge hydraulique (m)</translation></message>
<message><source>Residual (m)</source>
  <translation>Résidu (m)</translation></message>
<message><source>Contours give the head in metres. The thick line is the water table.</source>
  <translation>Les isolignes donnent la charge en mètres. Le trait épais est la surface de la nappe.</translation></message>
<message><source>Contours give the head in metres. Water enters at ▼ and leaves at ▲.</source>
  <translation>Les isolignes donnent la charge en mètres. L’eau entre en ▼ et sort en ▲.</translation></message>
<message><source>Model groundwater flow</source>
  <translation>Modéliser l’écoulement souterrain</translation></message>
<message><source>Bodies</source>
  <translation>Corps</translation></message>
<message><source>Head drop (m)</source>
  <translation>Perte de charge (m)</translation></message>
<message><source>Modelled profile</source>
  <translation>Profil modélisé</translation></message>
<message><source>Section cells</source>
  <translation>Cellules de la coupe</translation></message>
<message><source>Flux (m²/s)</source>
  <translation>Débit (m²/s)</translation></message>
<message><source>These bodies miss the aquifer: {features}. Draw them with x as the distance along the profile and y as the elevation.</source>
  <translation>Ces corps sont hors de l’aquifère : {features}. Dessinez-les avec la distance le long du profil en x et l’altitude en y.</translation></message>
<message><source>Modelled flow</source>
  <translation>Écoulement modélisé</translation></message>
<message><source>The head rises up to {height:.3g} m above the ground, so this ground cannot take so much rain. Lower it, or raise the permeability.</source>
  <translation>La charge monte jusqu’à {height:.3g} m au-dessus du sol : ce terrain ne peut donc absorber autant de pluie. Réduisez-la, ou augmentez la perméabilité.</translation></message>
<message><source>Give a head drop or a flux, not both: each follows from the other.</source>
  <translation>Indiquez une perte de charge ou un débit, pas les deux : l’un se déduit de l’autre.</translation></message>
<message><source>With no head drop and no flux given, a drop of {drop:.4g} m was used.</source>
  <translation>Faute de perte de charge et de débit, une perte de charge de {drop:.4g} m a été utilisée.</translation></message>
<message><source>Model current sources</source>
  <translation>Modéliser des sources de courant</translation></message>
<message><source>Current enters the ground at ▲, and leaves it at ▼.</source>
  <translation>Le courant entre dans le sol en ▲, et en sort en ▼.</translation></message>
<message><source>Potential of sources</source>
  <translation>Potentiel des sources</translation></message>
<message><source>The sources give an anomaly with a range of {range:.4g} mV.</source>
  <translation>Les sources donnent une anomalie de {range:.4g} mV crête à crête.</translation></message>
<message><source>The field “{field}” is for the other STRIKE, and was read as “{own}”. Check STRIKE.</source>
  <translation>Le champ « {field} » correspond à l’autre STRIKE, et a été lu comme « {own} ». Vérifiez STRIKE.</translation></message>
<message><source>A source must lie below the ground and within 20 lengths of the profile. Correct dist_m and depth_m, which is positive down, in {features}.</source>
  <translation>Une source doit se trouver sous le sol et à moins de 20 fois la longueur du profil. Corrigez dist_m et depth_m, qui est positive vers le bas ({features}).</translation></message>
<message><source>Import a resistivity section</source>
  <translation>Importer une coupe de résistivité</translation></message>
<message><source>Resistivity model</source>
  <translation>Modèle de résistivité</translation></message>
<message><source>Vertical coordinate</source>
  <translation>Coordonnée verticale</translation></message>
<message><source>depth</source>
  <translation>profondeur</translation></message>
<message><source>Sensitivity column</source>
  <translation>Colonne de la sensibilité</translation></message>
<message><source>Resistivity section</source>
  <translation>Coupe de résistivité</translation></message>
<message><source>Resistivity</source>
  <translation>Résistivité</translation></message>
<message><source>The cells lie on one line, so no picture of them was written.</source>
  <translation>Les cellules sont alignées, donc aucune image n’en a été écrite.</translation></message>
<message><source>The file's own coordinates lie far from the line, and were not used.</source>
  <translation>Les coordonnées propres au fichier sont loin de la ligne et n’ont pas été utilisées.</translation></message>
<message><source>The section starts at {start:g} m and misses the line, which is {length:.5g} m long. Draw the line from the section's distance 0.</source>
  <translation>La coupe commence à {start:g} m et tombe hors de la ligne, longue de {length:.5g} m. Tracez la ligne à partir de la distance 0 de la coupe.</translation></message>
<message><source>The file has map coordinates. Give their CRS to put it on the map.</source>
  <translation>Le fichier contient des coordonnées cartographiques. Indiquez leur SCR pour le placer sur la carte.</translation></message>
<message><source>{parameter} holds {count} lines. Select one, and use selected features only.</source>
  <translation>{parameter} contient {count} lignes. Sélectionnez-en une et cochez « Entité(s) sélectionnée(s) uniquement ».</translation></message>
<message><source>Invert for water head</source>
  <translation>Inverser en charge hydraulique</translation></message>
<message><source>The profile fixes the head near the ground. Deeper down, the head is only a smooth continuation. Its level comes from the wells, or else from the ground at the outlet.</source>
  <translation>Le profil détermine la charge hydraulique près de la surface. Plus bas, la charge n’est qu’un prolongement lisse. Son niveau vient des puits ou, à défaut, du sol à l’exutoire.</translation></message>
<message><source>Invert for permeability (hydraulic conductivity)</source>
  <translation>Inverser la perméabilité (conductivité hydraulique)</translation></message>
<message><source>smooth</source>
  <translation>lisse</translation></message>
<message><source>compact</source>
  <translation>compact</translation></message>
<message><source>Most iterations</source>
  <translation>Nombre maximal d’itérations</translation></message>
<message><source>Least hydraulic conductivity (m/s)</source>
  <translation>Conductivité hydraulique minimale (m/s)</translation></message>
<message><source>Greatest hydraulic conductivity (m/s)</source>
  <translation>Conductivité hydraulique maximale (m/s)</translation></message>
<message><source>The hydraulic conductivity is highest, {k:.2g} m/s, at {distance:.3g} m along the line.</source>
  <translation>La conductivité hydraulique est maximale, {k:.2g} m/s, à {distance:.3g} m le long de la ligne.</translation></message>
<message><source>The hydraulic conductivity is lowest, {k:.2g} m/s, at {distance:.3g} m along the line.</source>
  <translation>La conductivité hydraulique est minimale, {k:.2g} m/s, à {distance:.3g} m le long de la ligne.</translation></message>
<message><source>The data need no contrast of permeability.</source>
  <translation>Les données n’exigent aucun contraste de perméabilité.</translation></message>
<message><source>No extreme of the permeability is sound enough to quote: see the warnings.</source>
  <translation>Aucun extrême de la perméabilité n’est assez sûr pour être cité : voyez les avertissements.</translation></message>
<message><source>This method sees flat channels and upright barriers. It hardly sees flat barriers or upright channels, and it cannot tell depth: a body is drawn where the smoothing puts it.</source>
  <translation>Cette méthode voit les chenaux horizontaux et les barrières verticales. Elle voit à peine les barrières horizontales et les chenaux verticaux, et ne détermine pas la profondeur : un corps est dessiné là où le lissage le place.</translation></message>
<message><source>Invert for current sources</source>
  <translation>Inverser en sources de courant</translation></message>
<message><source>No net current</source>
  <translation>Courant total nul</translation></message>
<message><source>Depth weighting</source>
  <translation>Pondération en profondeur</translation></message>
<message><source>Noise-to-signal ratio</source>
  <translation>Rapport bruit sur signal</translation></message>
<message><source>Sources only under the signal</source>
  <translation>Sources uniquement sous le signal</translation></message>
<message><source>Poles and dipoles</source>
  <translation>Pôles et dipôles</translation></message>
<message><source>Current sources</source>
  <translation>Sources de courant</translation></message>
<message><source>The cells show currents even where there is only noise. Ask for SOURCES, or for the report, to have them tested.</source>
  <translation>Les cellules montrent des courants même là où il n’y a que du bruit. Demandez SOURCES, ou le rapport, pour les faire tester.</translation></message>
<message><source>Do not read sources into the cells, which fit whatever the profile holds.</source>
  <translation>Ne voyez pas de sources dans les cellules, qui ajustent tout ce que contient le profil.</translation></message>
<message><source>Many sets of sources fit one profile. Trust positions along the line more than depths. A source under another is hardly seen, and all currents scale with the conductivity.</source>
  <translation>De nombreuses répartitions de sources expliquent un même profil. Fiez-vous davantage aux positions le long de la ligne qu’aux profondeurs. Une source située sous une autre se voit à peine, et tous les courants sont proportionnels à la conductivité.</translation></message>
<message><source>A {kind} of {strength} {unit} lies at {distance} m along the line, {depth} m deep.</source>
  <translation>Un {kind} de {strength} {unit} se trouve à {distance} m le long de la ligne, à {depth} m de profondeur.</translation></message>
<message><source>Source</source>
  <translation>Source</translation></message>
<message><source>Strength</source>
  <translation>Intensité</translation></message>
<message><source>The 95% limits are in brackets. An angle is that of the positive end: 0° along the line, and 90° up. Stars mark these sources on the section, hollow if in doubt.</source>
  <translation>Les limites à 95 % sont entre parenthèses. Un angle est celui de l’extrémité positive : 0° le long de la ligne, 90° vers le haut. Des étoiles marquent ces sources sur la coupe, creuses en cas de doute.</translation></message>
<message><source>Grey veils what the data hardly see. A resolution of 1 would mean that the data alone fix a cell; near 0, its value comes from the preference for compact or smooth sources.</source>
  <translation>Le gris voile ce que les données voient à peine. Une résolution de 1 signifierait que les données seules déterminent une cellule ; près de 0, sa valeur vient de la préférence pour des sources compactes ou lisses.</translation></message>
<message><source>The misfit after each iteration.</source>
  <translation>L’écart d’ajustement après chaque itération.</translation></message>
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
<message><source>Flow</source>
  <translation>Écoulement</translation></message>
<message><source>Rain that infiltrates (mm a year)</source>
  <translation>Pluie qui s’infiltre (mm par an)</translation></message>
<message><source>Depth of the water table (m)</source>
  <translation>Profondeur de la nappe (m)</translation></message>
<message><source>Background hydraulic conductivity (m/s)</source>
  <translation>Conductivité hydraulique de fond (m/s)</translation></message>
<message><source>Streaming current coefficient (A/m²)</source>
  <translation>Coefficient de courant d’électrofiltration (A/m²)</translation></message>
<message><source>Water enters from (m)</source>
  <translation>L’eau entre à partir de (m)</translation></message>
<message><source>Water enters up to (m)</source>
  <translation>L’eau entre jusqu’à (m)</translation></message>
<message><source>Water leaves from (m)</source>
  <translation>L’eau sort à partir de (m)</translation></message>
<message><source>Water leaves up to (m)</source>
  <translation>L’eau sort jusqu’à (m)</translation></message>
<message><source>Coupling section</source>
  <translation>Coupe du couplage</translation></message>
<message><source>long across the line</source>
  <translation>allongées en travers de la ligne</translation></message>
<message><source>compact, under the line</source>
  <translation>compactes, sous la ligne</translation></message>
<message><source>Shape of the sources</source>
  <translation>Forme des sources</translation></message>
<message><source>Noise (mV)</source>
  <translation>Bruit (mV)</translation></message>
<message><source>Wells</source>
  <translation>Puits</translation></message>
<message><source>Noise of a head (m)</source>
  <translation>Bruit d’une charge hydraulique (m)</translation></message>
<message><source>on the map, beside the profile</source>
  <translation>sur la carte, à côté du profil</translation></message>
<message><source>on distance and elevation axes</source>
  <translation>sur des axes de distance et d’altitude</translation></message>
<message><source>Place of the raster</source>
  <translation>Emplacement du raster</translation></message>
<message><source>Gap between the line and the raster (m)</source>
  <translation>Écart entre la ligne et le raster (m)</translation></message>
<message><source>Section</source>
  <translation>Coupe</translation></message>
<message><source>Frame of the section</source>
  <translation>Cadre de la coupe</translation></message>
<message><source>Misfit (mV)</source>
  <translation>Écart d’ajustement (mV)</translation></message>
<message><source>Noise</source>
  <translation>Bruit</translation></message>
<message><source>Iteration</source>
  <translation>Itération</translation></message>
<message><source>A section of {columns} × {rows} cells fits the profile to {rms:.3g} mV. The noise was taken as {noise:.3g} mV.</source>
  <translation>Une coupe de {columns} × {rows} cellules explique le profil à {rms:.3g} mV près. Le bruit a été pris égal à {noise:.3g} mV.</translation></message>
<message><source>The section “{layer}”: {doubt}.</source>
  <translation>Coupe « {layer} » : {doubt}.</translation></message>
<message><source>Neighbouring stations were averaged, to at most {limit}.</source>
  <translation>Les stations voisines ont été moyennées pour en garder au plus {limit}.</translation></message>
<message><source>Frame</source>
  <translation>Cadre</translation></message>
<message><source>To the line's ends</source>
  <translation>Vers les extrémités de la ligne</translation></message>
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
<message><source>These elevations are no-data codes, or lie far above or below those of their neighbours, and were not used: {stations}. Correct or clear them.</source>
  <translation>Ces altitudes sont des codes d’absence de données, ou sont très au-dessus ou au-dessous de celles des stations voisines, et n’ont pas été utilisées : {stations}. Corrigez-les ou videz-les.</translation></message>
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
<message><source>The DEM's relief differs from the stations' elevations by about {misfit:.3g} m. The DEM was used: check that it is the terrain, and in metres.</source>
  <translation>Le relief du MNT diffère des altitudes des stations d’environ {misfit:.3g} m. Le MNT a été utilisé : vérifiez qu’il s’agit bien du relief, et en mètres.</translation></message>
<message><source>The DEM's CRS is in feet, and the DEM does not state the unit of its elevations, which were taken as metres. If they are feet, multiply the DEM by 0.3048 with the raster calculator.</source>
  <translation>Le SCR du MNT est en pieds, et le MNT n’indique pas l’unité de ses altitudes, qui ont été prises pour des mètres. Si ce sont des pieds, multipliez le MNT par 0.3048 avec la calculatrice raster.</translation></message>
<message><source>The field “{field}” holds text that is not a number, such as “{text}”, in {features}. Correct or clear those values, or choose another field.</source>
  <translation>Le champ « {field} » contient du texte qui n’est pas un nombre, par exemple « {text} » ({features}). Corrigez ou effacez ces valeurs, ou choisissez un autre champ.</translation></message>
<message><source>The field “{field}” holds values that are not times, such as “{text}”, in {features}. Write them as 2024-02-13 08:05, or as 08:05.</source>
  <translation>Le champ « {field} » contient des valeurs qui ne sont pas des heures, par exemple « {text} » ({features}). Écrivez-les sous la forme 2024-02-13 08:05 ou 08:05.</translation></message>
<message><source>feature {id}</source>
  <translation>entité {id}</translation></message>
<message><source>features {ids}</source>
  <translation>entités {ids}</translation></message>
<message><source>Every feature of “{layer}” is set aside by its field “exclude”. Put 0 in those that are to be used.</source>
  <translation>Toutes les entités de « {layer} » sont écartées par leur champ « exclude ». Mettez 0 à celles qui doivent servir.</translation></message>
<message><source>Set aside by the field “exclude” ({count}): {features}.</source>
  <translation>Écarté par le champ « exclude » ({count}) : {features}.</translation></message>
<message><source>No feature of “{layer}” has both a position and a value in “{field}”. Choose the field that holds the values, or another layer.</source>
  <translation>Aucune entité de « {layer} » n’a à la fois une position et une valeur dans « {field} ». Choisissez le champ qui contient les valeurs, ou une autre couche.</translation></message>
<message><source>Skipped {count} of {total} features of “{layer}” that lack a position or a value in “{field}”: {features}.</source>
  <translation>{count} entités sur {total} de « {layer} » ont été ignorées, faute de position ou de valeur dans « {field} » : {features}.</translation></message>
<message><source>“{field}” must be above zero, and is not in {features} of “{layer}”. Correct it. It must not be a logarithm.</source>
  <translation>« {field} » doit être supérieur à zéro, ce qui n’est pas le cas dans « {layer} » ({features}). Corrigez-le. Ce ne doit pas être un logarithme.</translation></message>
<message><source>“{layer}” has no field “{field}”. Its fields are: {fields}.</source>
  <translation>« {layer} » n’a pas de champ « {field} ». Ses champs sont : {fields}.</translation></message>
<message><source>Add that field, or rename the one that holds it.</source>
  <translation>Ajoutez ce champ, ou renommez celui qui contient ces valeurs.</translation></message>
<message><source>Choose one in {parameter}.</source>
  <translation>Choisissez-en un dans {parameter}.</translation></message>
<message><source>rows {numbers}</source>
  <translation>lignes {numbers} du tableau</translation></message>
<message><source>QGIS cannot transform coordinates from {source} to {target}. If it could earlier, restart QGIS. Otherwise put all the layers into one CRS.</source>
  <translation>QGIS ne peut pas transformer les coordonnées de {source} vers {target}. S’il le pouvait auparavant, redémarrez QGIS. Sinon, mettez toutes les couches dans un même SCR.</translation></message>
<message><source>Coordinates such as {x:.10g}, {y:.10g} do not fit the CRS {crs}. Set the CRS in which they were measured.</source>
  <translation>Des coordonnées telles que {x:.10g}, {y:.10g} ne conviennent pas au SCR {crs}. Définissez le SCR dans lequel elles ont été mesurées.</translation></message>
<message><source>A line has no length. Draw it with at least two vertices.</source>
  <translation>Une ligne est de longueur nulle. Tracez-la avec au moins deux sommets.</translation></message>
<message><source>Skipped lines of no length: {features}.</source>
  <translation>Lignes de longueur nulle ignorées : {features}.</translation></message>
<message><source>Skipped {count} readings that run from a station to itself: {features}. If they join two stations, correct the names or lower the snapping tolerance.</source>
  <translation>{count} lectures allant d’une station à elle-même ont été ignorées : {features}. Si elles relient deux stations, corrigez les noms ou réduisez la tolérance d’accrochage.</translation></message>
<message><source>These are pieces of a reading that is set aside, yet are still used: {features}. Exclude them too, or exclude the reading before tying crossings.</source>
  <translation>Ce sont des morceaux d’une lecture écartée, et ils servent encore : {features}. Excluez-les aussi, ou excluez la lecture avant de raccorder les croisements.</translation></message>
<message><source>Every reading runs from a station to itself. Check the rear and front fields, or lower the snapping tolerance.</source>
  <translation>Toutes les lectures vont d’une station à elle-même. Vérifiez les champs des stations arrière et avant, ou réduisez la tolérance d’accrochage.</translation></message>
<message><source>The noise in “{field}” is empty, zero or negative in {features}. Enter values above zero, or clear them and give {parameter} to stand in.</source>
  <translation>Le bruit dans « {field} » est vide, nul ou négatif ({features}). Saisissez des valeurs supérieures à zéro, ou effacez-les et renseignez {parameter} à leur place.</translation></message>
<message><source>Some books state no noise ({books}), so that of the others was not used. To use it, give {parameter} to stand in.</source>
  <translation>Certains carnets n’indiquent pas de bruit ({books}) : celui des autres n’a donc pas servi. Pour qu’il serve, donnez {parameter} en remplacement.</translation></message>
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
<message><source>“{field}” of “{layer}” has values that are not physically possible, such as {value:g}, in {features}. Give values from {least} to {most} {unit}, or clear them.</source>
  <translation>« {field} » de « {layer} » a des valeurs physiquement impossibles, comme {value:g} ({features}). Donnez des valeurs de {least} à {most} {unit}, ou videz-les.</translation></message>
<message><source>{parameter} needs a raster file. Export it as a GeoTIFF.</source>
  <translation>{parameter} demande un fichier raster. Exportez-le en GeoTIFF.</translation></message>
<message><source>The raster is damaged or cut short. Export or copy it again.</source>
  <translation>Le raster est endommagé ou tronqué. Exportez-le ou copiez-le de nouveau.</translation></message>
<message><source>A stretch of the line was surveyed more than once, and all its readings were kept in one profile. If they are different surveys, select the stations of one, and use selected features only.</source>
  <translation>Un tronçon de la ligne a été levé plusieurs fois, et toutes ses mesures ont été gardées dans un seul profil. S’il s’agit de levés différents, sélectionnez les stations de l’un d’eux et cochez « Entité(s) sélectionnée(s) uniquement ».</translation></message>
<message><source>The line was surveyed more than once, so each survey is a profile of its own: {names}.</source>
  <translation>La ligne a été levée plusieurs fois ; chaque levé forme donc son propre profil : {names}.</translation></message>
<message><source>The layer compares two surveys, so its field change_mv is used.</source>
  <translation>La couche compare deux levés : son champ change_mv est donc utilisé.</translation></message>
<message><source>The trend is still in sp_mv, which was used. For what is left without it, take the output DETRENDED, or choose resid_mv in VALUE_FIELD.</source>
  <translation>La tendance est encore dans sp_mv, qui a été utilisé. Pour ce qui reste sans elle, prenez la sortie DETRENDED, ou choisissez resid_mv dans VALUE_FIELD.</translation></message>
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
<message><source>The CRS of “{layer}” has elevations in feet, but the field “{field}” was taken as metres. If it is in feet, rename it elev_ft and choose it as the elevation field, or convert it.</source>
  <translation>Le SCR de « {layer} » a des altitudes en pieds, mais le champ « {field} » a été pris pour des mètres. S’il est en pieds, renommez-le elev_ft et choisissez-le comme champ d’altitude, ou convertissez-le.</translation></message>
<message><source>The CRS of “{layer}” is in feet and has no vertical part, so Z was taken as metres. If Z is in feet, put Z × 0.3048 into a field elev_m.</source>
  <translation>Le SCR de « {layer} » est en pieds et n’a pas de composante verticale ; Z a donc été pris pour des mètres. Si Z est en pieds, mettez Z × 0.3048 dans un champ elev_m.</translation></message>
<message><source>“{layer}” has invalid geometry in {features}. Mend it with “Fix geometries”, or change the setting for invalid features.</source>
  <translation>« {layer} » a une géométrie invalide dans {features}. Corrigez-la avec « Réparer les géométries », ou changez le réglage des entités invalides.</translation></message>
<message><source>They were skipped.</source>
  <translation>Elles ont été ignorées.</translation></message>
<message><source>“{layer}” has no CRS, so it is taken to be in metres, but its coordinates look like degrees. If they are, set its CRS.</source>
  <translation>« {layer} » n’a pas de SCR et est donc lue en mètres, mais ses coordonnées ressemblent à des degrés. Si c’en sont, définissez son SCR.</translation></message>
<message><source>From {start} to {end}. CRS: {crs}.</source>
  <translation>De {start} à {end}. SCR : {crs}.</translation></message>
<message><source>{parameter} needs points or a table. To make them from a line, use “Extract profiles”.</source>
  <translation>{parameter} demande des points ou une table. Pour les créer à partir d’une ligne, utilisez « Extraire des profils ».</translation></message>
<message><source>The layer holds several profiles ({names}), and a section takes one. Select its stations, and use selected features only.</source>
  <translation>La couche contient plusieurs profils ({names}), alors qu’une coupe n’en prend qu’un. Sélectionnez ses stations et cochez « Entité(s) sélectionnée(s) uniquement ».</translation></message>
<message><source>Profile “{name}”: {text}</source>
  <translation>Profil « {name} » : {text}</translation></message>
<message><source>No installed font has {letters}, so the figure shows “?” instead.</source>
  <translation>Aucune police installée ne contient {letters} : la figure affiche « ? » à la place.</translation></message>
<message><source>Only the first {count} of {total} plots fit one picture. Save a PDF, which has a page for each.</source>
  <translation>Seuls les {count} premiers graphiques sur {total} tiennent dans une image. Enregistrez un PDF, qui a une page pour chacun.</translation></message>
<message><source>The run was cancelled. No result was kept.</source>
  <translation>L’exécution a été annulée. Aucun résultat n’a été conservé.</translation></message>
<message><source>The first {count} of {total} are shown.</source>
  <translation>Affichage limité aux {count} premiers éléments sur {total}.</translation></message>
<message><source>Inputs and settings</source>
  <translation>Entrées et réglages</translation></message>
<message><source>Parameter</source>
  <translation>Paramètre</translation></message>
<message><source>Value</source>
  <translation>Valeur</translation></message>
<message><source>Vertical × {ratio:.2g}</source>
  <translation>Vertical × {ratio:.2g}</translation></message>
<message><source>Longitude</source>
  <translation>Longitude</translation></message>
<message><source>Latitude</source>
  <translation>Latitude</translation></message>
<message><source>Easting</source>
  <translation>Est</translation></message>
<message><source>Northing</source>
  <translation>Nord</translation></message>
<message><source>Measured</source>
  <translation>Mesuré</translation></message>
<message><source>Fit (RMS {rms:.3g} mV)</source>
  <translation>Ajustement (RMS {rms:.3g} mV)</translation></message>
<message><source>Current</source>
  <translation>Courant</translation></message>
<message><source>Resolution</source>
  <translation>Résolution</translation></message>
<message><source>The strongest currents have their signs under them.</source>
  <translation>Le signe des courants les plus forts est inscrit dessous.</translation></message>
<message><source>Grey veils what the data hardly see.</source>
  <translation>Le gris voile ce que les données voient à peine.</translation></message>
<message><source>Doubtful source</source>
  <translation>Source douteuse</translation></message>
<message><source>Source, with its depth</source>
  <translation>Source, avec sa profondeur</translation></message>
<message><source>Nothing stands out from the noise.</source>
  <translation>Rien ne se détache du bruit.</translation></message>
<message><source>Something stands out from the noise, but no source of it can be trusted.</source>
  <translation>Quelque chose se détache du bruit, mais aucune de ses sources n’est fiable.</translation></message>
<message><source>Its 95% depth limits are {low} and {high} m.</source>
  <translation>Ses limites de profondeur à 95 % sont {low} et {high} m.</translation></message>
<message><source>Stars are the poles and dipoles that fit.</source>
  <translation>Les étoiles sont les pôles et dipôles ajustés.</translation></message>
<message><source>Crosses give 95% limits.</source>
  <translation>Les croix donnent les limites à 95 %.</translation></message>
<message><source>Negative (mV)</source>
  <translation>Négatif (mV)</translation></message>
<message><source>Zero</source>
  <translation>Zéro</translation></message>
<message><source>Positive (mV)</source>
  <translation>Positif (mV)</translation></message>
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
<message><source>{output} would overwrite {other} in {path}. Choose another file.</source>
  <translation>{output} écraserait {other} dans {path}. Choisissez un autre fichier.</translation></message>
<message><source>The layer “{layer}” has unsaved edits, and {output} would replace it. Save or discard them, or choose another file.</source>
  <translation>La couche « {layer} » a des modifications non enregistrées, et {output} la remplacerait. Enregistrez-les ou abandonnez-les, ou choisissez un autre fichier.</translation></message>
<message><source>a file or folder of that name is in the way</source>
  <translation>un fichier ou un dossier porte déjà ce nom</translation></message>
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
<message><source>some features were lost as it was written</source>
  <translation>des entités ont été perdues à l’écriture</translation></message>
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
<message><source>{path} has no layer “{name}” to append to. Its layers are: {names}. Choose one, or write a new layer.</source>
  <translation>{path} n’a pas de couche « {name} » à compléter. Ses couches sont : {names}. Choisissez-en une, ou écrivez une nouvelle couche.</translation></message>
<message><source>{path} cannot hold some fields under their own names, so they were renamed: {changes}.</source>
  <translation>{path} ne peut pas contenir certains champs sous leur nom ; ils ont été renommés : {changes}.</translation></message>
<message><source>it was not found</source>
  <translation>elle est introuvable</translation></message>
<message><source>{style} holds another style, and was left as it is. To keep this result's style with {path}, give it another name or remove that file.</source>
  <translation>{style} contient un autre style et a été laissé tel quel. Pour garder le style de ce résultat avec {path}, donnez-lui un autre nom ou supprimez ce fichier.</translation></message>
<message><source>Usual files</source>
  <translation>Fichiers usuels</translation></message>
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
<message><source>Noise field (mV; default sigma_mv)</source>
  <translation>Champ du bruit (mV ; par défaut sigma_mv)</translation></message>
<message><source>Rear station field (default rear)</source>
  <translation>Champ de la station arrière (par défaut rear)</translation></message>
<message><source>Front station field (default front)</source>
  <translation>Champ de la station avant (par défaut front)</translation></message>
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
<message><source>Reference column</source>
  <translation>Colonne de la référence</translation></message>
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
<message><source>Column that rejects readings</source>
  <translation>Colonne qui rejette des lectures</translation></message>
<message><source>Unit of the readings</source>
  <translation>Unité des lectures</translation></message>
<message><source>Decimal mark</source>
  <translation>Séparateur décimal</translation></message>
<message><source>point</source>
  <translation>point</translation></message>
<message><source>comma</source>
  <translation>virgule</translation></message>
<message><source>Sheet of the workbook</source>
  <translation>Feuille du classeur</translation></message>
<message><source>Code page</source>
  <translation>Page de codes</translation></message>
<message><source>day first</source>
  <translation>jour en premier</translation></message>
<message><source>month first</source>
  <translation>mois en premier</translation></message>
<message><source>year first</source>
  <translation>année en premier</translation></message>
<message><source>Order of dates</source>
  <translation>Ordre des dates</translation></message>
<message><source>Distance field (m; default dist_m)</source>
  <translation>Champ de la distance (m ; par défaut dist_m)</translation></message>
<message><source>Fit at the stations</source>
  <translation>Ajustement aux stations</translation></message>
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
<message><source>The title has {count} characters. Shorten it to {limit}, and put the rest in the figure's caption.</source>
  <translation>Le titre a {count} caractères. Ramenez-le à {limit}, et mettez le reste dans la légende de la figure.</translation></message>
<message><source>5. Volumes</source>
  <translation>5. Volumes</translation></message>
<message><source>Model sources in a volume</source>
  <translation>Modéliser des sources dans un volume</translation></message>
<message><source>Modelled stations</source>
  <translation>Stations modélisées</translation></message>
<message><source>The nearest source is {distance:.3g} m from the stations, which hardly see it. Check its depth, and the CRS of both layers.</source>
  <translation>La source la plus proche est à {distance:.3g} m des stations, qui la voient à peine. Vérifiez sa profondeur et le SCR des deux couches.</translation></message>
<message><source>These sources lie too near a station for the mesh, so the potentials near them are rough: {features}. Lower CELL_SIZE, or model fewer sources at a time.</source>
  <translation>Ces sources sont trop près d’une station pour le maillage, et les potentiels voisins sont donc approximatifs : {features}. Réduisez CELL_SIZE, ou modélisez moins de sources à la fois.</translation></message>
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
<message><source>Find sources in a volume</source>
  <translation>Trouver les sources dans un volume</translation></message>
<message><source>Depth of the volume (m)</source>
  <translation>Profondeur du volume (m)</translation></message>
<message><source>Volume points</source>
  <translation>Points du volume</translation></message>
<message><source>Depth slices</source>
  <translation>Tranches de profondeur</translation></message>
<message><source>Volume for ParaView</source>
  <translation>Volume pour ParaView</translation></message>
<message><source>Current at {depth:.6g} m deep</source>
  <translation>Courant à {depth:.6g} m de profondeur</translation></message>
<message><source>The VTK file is in metres east and north of {x:.10g}, {y:.10g}.</source>
  <translation>Le fichier VTK est en mètres à l’est et au nord de {x:.10g}, {y:.10g}.</translation></message>
<message><source>The cuts pass through the strongest cell.</source>
  <translation>Les coupes passent par la cellule la plus forte.</translation></message>
<message><source>Image</source>
  <translation>Image</translation></message>
<message><source>{depth} m deep</source>
  <translation>Prof. {depth} m</translation></message>
<message><source>RMS {rms:.3g} mV</source>
  <translation>RMS {rms:.3g} mV</translation></message>
<message><source>Measured (mV)</source>
  <translation>Mesuré (mV)</translation></message>
<message><source>Predicted (mV)</source>
  <translation>Prédit (mV)</translation></message>
<message><source>Source {number}</source>
  <translation>Source {number}</translation></message>
<message><source>To the east (m)</source>
  <translation>Vers l’est (m)</translation></message>
<message><source>To the north (m)</source>
  <translation>Vers le nord (m)</translation></message>
<message><source>The image misses the stations by {rms:.3g} mV (RMS), where their noise is {noise:.3g} mV.</source>
  <translation>L’image s’écarte des stations de {rms:.3g} mV (RMS), pour un bruit de {noise:.3g} mV.</translation></message>
<message><source>They share errors of about {shared:.2g} mV along their lines, which were not fitted.</source>
  <translation>Elles partagent le long de leurs lignes des erreurs d’environ {shared:.2g} mV, qui n’ont pas été ajustées.</translation></message>
<message><source>Do not read sources into the image, which fits whatever the map holds.</source>
  <translation>Ne cherchez pas de sources dans l’image, qui ajuste tout ce que contient la carte.</translation></message>
<message><source>The image is one of many that fit. Trust its depths least.</source>
  <translation>L’image n’est qu’une parmi beaucoup qui conviennent. Ses profondeurs sont le moins sûres.</translation></message>
<message><source>The listed sources miss them by {rms:.3g} mV. Many sets of sources fit one map. A broad body lies higher than the point that stands for it, and all currents scale with the conductivity.</source>
  <translation>Les sources listées s’en écartent de {rms:.3g} mV. Bien des ensembles de sources ajustent une même carte. Un corps large est moins profond que le point qui le représente, et tous les courants sont proportionnels à la conductivité.</translation></message>
<message><source>Do not trust the source at {place}: {why}.</source>
  <translation>Ne vous fiez pas à la source située en {place} : {why}.</translation></message>
<message><source>A {kind} of {strength} {unit} lies {depth} m deep, within {aside:.2g} m of {place}.</source>
  <translation>Un {kind} de {strength} {unit} se trouve à {depth} m de profondeur, à moins de {aside:.2g} m de {place}.</translation></message>
<message><source>Direction</source>
  <translation>Direction</translation></message>
<message><source>The limits are of 95%. A direction is that of the positive end: its bearing, and its angle above the horizontal.</source>
  <translation>Les limites sont à 95 %. La direction est celle de l’extrémité positive : son azimut, et son angle au-dessus de l’horizontale.</translation></message>
<message><source>The image at some depths under the ground, on one scale. Dots are stations. Grey veils what the data hardly see.</source>
  <translation>L’image à quelques profondeurs sous le sol, sur une même échelle. Les points sont les stations. Le gris voile ce que les données voient à peine.</translation></message>
<message><source>What each fit leaves at the stations. Patches of one colour are unexplained.</source>
  <translation>Ce que chaque ajustement laisse aux stations. Les taches d’une même couleur restent inexpliquées.</translation></message>
<message><source>These stand far off their neighbours, so no source was fitted to them: {features}. Measure them again, or set exclude to 1.</source>
  <translation>Celles-ci s’écartent beaucoup de leurs voisines, et aucune source n’y a été ajustée : {features}. Mesurez-les de nouveau, ou mettez exclude à 1.</translation></message>
<message><source>Every point of “{layer}” is air. Check rho_ohmm.</source>
  <translation>Tous les points de « {layer} » sont de l’air. Vérifiez rho_ohmm.</translation></message>
<message><source>The ground was taken as level. If “{field}” holds the elevations, choose it in {parameter}, or give a DEM.</source>
  <translation>Le sol a été pris comme plat. Si « {field} » contient les altitudes, choisissez-le dans {parameter}, ou donnez un MNT.</translation></message>
<message><source>With no DEM and no elevations, the ground is level at 0 m.</source>
  <translation>Sans MNT ni altitudes, le sol est plat, à 0 m.</translation></message>
<message><source>With no DEM, the ground is a surface through the stations' elevations.</source>
  <translation>Sans MNT, le sol est une surface qui passe par les altitudes des stations.</translation></message>
<message><source>{count} stations lie outside the DEM: {features}. Give a DEM that covers them, check the CRS of both layers, or leave those stations out.</source>
  <translation>{count} stations sont hors du MNT : {features}. Donnez un MNT qui les couvre, vérifiez le SCR des deux couches, ou écartez ces stations.</translation></message>
<message><source>The DEM has no data under {count} stations: {features}. Fill its holes, give one that covers them, or leave those stations out.</source>
  <translation>Le MNT n’a pas de données sous {count} stations : {features}. Comblez ses trous, donnez-en un qui les couvre, ou écartez ces stations.</translation></message>
<message><source>The DEM has holes in {share:.2g}% of the survey's area, with {count} stations in them. They were filled from their edges.</source>
  <translation>Le MNT a des trous sur {share:.2g} % de la surface du levé, où se trouvent {count} stations. Ils ont été comblés depuis leurs bords.</translation></message>
<message><source>kept as a field</source>
  <translation>gardée comme champ</translation></message>
<message><source>empty</source>
  <translation>vide</translation></message>
<message><source>Sheets read: {read}. Not read: {left}.</source>
  <translation>Feuilles lues : {read}. Non lues : {left}.</translation></message>
<message><source>The readings have no positions to project. Choose another PLACING.</source>
  <translation>Les lectures n’ont pas de positions à projeter. Choisissez un autre PLACING.</translation></message>
<message><source>Placing: {how}.</source>
  <translation>Placement : {how}.</translation></message>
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
  <translation>Les mesures font un saut là où « {column} » change. Si la base y a été déplacée, écrivez le nom de la station de chaque base dans une colonne intitulée Base. Sinon, mettez - dans REFERENCE_COLUMN.</translation></message>
<message><source>“{column}” may say where the base moves, and the readings do not tell. If it does, name it in {setting}. If not, set REFERENCE_COLUMN to -.</source>
  <translation>« {column} » indique peut-être où la base se déplace, et les lectures ne permettent pas de trancher. Si c’est le cas, nommez-la dans {setting}. Sinon, mettez - dans REFERENCE_COLUMN.</translation></message>
<message><source>“{column}” marks {rows}, and nothing was made of that. Head it “Reject” to set those readings aside, or “New base” if the base moves there.</source>
  <translation>« {column} » marque {rows}, et rien n’en a été fait. Intitulez-la « Rejet » pour écarter ces lectures, ou « Nouvelle base » si la base s’y déplace.</translation></message>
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
<message><source>The titles above {rows} were taken as the names of lines.</source>
  <translation>Des titres ont été pris pour des noms de profils ; ils précèdent : {rows}.</translation></message>
<message><source>Row {row} heads a column “{new}” that was “{old}” above. Write all its values in one unit, or put the blocks in separate files.</source>
  <translation>La ligne {row} intitule « {new} » une colonne qui était « {old} » plus haut. Écrivez toutes ses valeurs dans une même unité, ou mettez les blocs dans des fichiers distincts.</translation></message>
<message><source>Row {row} has {count} cells, but the table has {width} columns: “{text}”. Put a dash in empty cells and quotes around cells that hold the separator, or save the file with semicolons.</source>
  <translation>La ligne {row} a {count} cellules, mais le tableau a {width} colonnes : « {text} ». Mettez un tiret dans les cellules vides et des guillemets autour de celles qui contiennent le séparateur, ou enregistrez le fichier avec des points-virgules.</translation></message>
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
<message><source>These books have lines side by side, whose stations were kept apart: {books}. If they are one line walked twice, give a JOIN_TOLERANCE above that distance.</source>
  <translation>Ces carnets ont des lignes côte à côte, dont les stations sont restées distinctes : {books}. S’il s’agit d’une même ligne parcourue deux fois, donnez une JOIN_TOLERANCE supérieure à cette distance.</translation></message>
<message><source>In “{book}”, these names stand elsewhere than in an earlier book, and were taken as other stations: {names}. If they are the same, correct their coordinates or raise JOIN_TOLERANCE.</source>
  <translation>Dans « {book} », ces noms sont ailleurs que dans un carnet précédent, et ont été pris pour d’autres stations : {names}. Si ce sont les mêmes, corrigez leurs coordonnées ou augmentez JOIN_TOLERANCE.</translation></message>
<message><source>Joined as one station, at most {gap:.2g} m apart ({count}): {stations}.</source>
  <translation>Réunies en une station, à {gap:.2g} m au plus l’une de l’autre ({count}) : {stations}.</translation></message>
<message><source>The books have no station in common. “Tie crossing lines” joins lines that cross.</source>
  <translation>Les carnets n’ont aucune station commune. « Raccorder les lignes qui se croisent » relie les lignes sécantes.</translation></message>
<message><source>Names that recur at other places were kept apart, and renamed like “{name}”, in {books}.</source>
  <translation>Les noms qui reviennent à d’autres endroits sont restés distincts, et ont été renommés comme « {name} », dans {books}.</translation></message>
<message><source>a date or a time</source>
  <translation>une date ou une heure</translation></message>
<message><source>“{column}” of “{name}” holds no clock times such as 2024-02-13 08:05. If it holds elapsed time, put the unit in its heading, as in “Time (s)”. If another column holds the times, name it with {setting}.</source>
  <translation>« {column} » de « {name} » ne contient pas d’heures telles que 2024-02-13 08:05. S’il s’agit d’un temps écoulé, indiquez l’unité dans l’en-tête, par exemple « Temps (s) ». Si une autre colonne contient les heures, désignez-la avec {setting}.</translation></message>
<message><source>“{column}” holds no clock times such as 2024-02-13 08:05, so it is kept as an ordinary column.</source>
  <translation>« {column} » ne contient pas d’heures telles que 2024-02-13 08:05 ; elle est donc conservée comme une colonne ordinaire.</translation></message>
<message><source>The clock of “{name}” passes midnight while the date stays the same, so {rows} were moved to the next day. If that is wrong, sort the rows by time.</source>
  <translation>L’heure de « {name} » passe minuit sans que la date change ; le jour suivant a donc été retenu pour : {rows}. Si c’est une erreur, triez les lignes par heure.</translation></message>
<message><source>its values are dates or times</source>
  <translation>ses valeurs sont des dates ou des heures</translation></message>
<message><source>The readings have no times. Choose their field with TIME_FIELD.</source>
  <translation>Les lectures n’ont pas d’heures. Choisissez leur champ avec TIME_FIELD.</translation></message>
<message><source>The log has dates but no times of day. Head their column “Time”.</source>
  <translation>Le relevé a des dates mais pas d’heures. Intitulez leur colonne « Heure ».</translation></message>
<message><source>Some times have no date, and the readings seem to span {readings} days and the log {log}. Add dates to both, or a line column to the log.</source>
  <translation>Certaines heures n’ont pas de date, et les lectures semblent couvrir {readings} jours, contre {log} pour l’enregistrement. Ajoutez des dates aux deux, ou une colonne de la ligne à l’enregistrement.</translation></message>
<message><source>The times of {log} are elapsed from an unknown start, and the readings have dates. Add a line such as “Start: 2024-05-14 07:00” above its headings.</source>
  <translation>Dans {log}, le temps est compté depuis un début inconnu, alors que les lectures sont datées. Ajoutez une ligne telle que « Début : 2024-05-14 07:00 » au-dessus des en-têtes.</translation></message>
<message><source>The readings have no date and begin just after 00:00, which was taken as midnight in {log}. If their times are elapsed, add a line such as “Start: 2024-05-14 07:00” above the headings of the book, and import it again.</source>
  <translation>Les lectures n’ont pas de date et commencent juste après 00:00, ce qui a été pris pour minuit dans {log}. S’il s’agit de temps écoulés, ajoutez une ligne telle que « Début : 2024-05-14 07:00 » au-dessus des en-têtes du carnet, puis importez-le de nouveau.</translation></message>
<message><source>The times of {log} are elapsed, and those of the readings were taken to count from the same start. If they do not, add a line such as “Start: 2024-05-14 07:00” above the headings of each file whose times are elapsed.</source>
  <translation>Dans {log}, les temps sont des temps écoulés, et ceux des lectures ont été comptés depuis le même début. Si ce n’est pas le cas, ajoutez une ligne telle que « Début : 2024-05-14 07:00 » au-dessus des en-têtes de chaque fichier en temps écoulé.</translation></message>
<message><source>The readings are dated {imported}, which was taken as {taken} to match {log}: a two-digit year seems to have been read as the day. To correct the time field too, import the book again with DATE_ORDER.</source>
  <translation>Les lectures sont datées du {imported}, date prise pour le {taken} afin de concorder avec {log} : une année à deux chiffres semble avoir été lue comme le jour. Pour corriger aussi le champ de l’heure, importez de nouveau le carnet avec DATE_ORDER.</translation></message>
<message><source>Of the readings and {log}, only one gives a time zone (UTC{zone}). The times of the other were taken as UTC{taken}. To be sure, give its zone in the heading of its time column, as in “Time (UTC+12)”.</source>
  <translation>Entre les lectures et {log}, une seule table indique un fuseau horaire (UTC{zone}). Les heures de l’autre ont été prises en UTC{taken}. Pour lever le doute, indiquez son fuseau dans l’en-tête de sa colonne de l’heure, par exemple « Heure (UTC+12) ».</translation></message>
<message><source>“{book}” is another version of “{other}”: its readings are the same, but for {rows}. Give only the version that is right.</source>
  <translation>« {book} » est une autre version de « {other} » : ses lectures sont les mêmes, sauf {rows}. Ne donnez que la bonne version.</translation></message>
<message><source>“{book}” holds the same readings as “{other}” ({count}). They were read once.</source>
  <translation>« {book} » contient les mêmes lectures que « {other} » ({count}). Elles n’ont été lues qu’une fois.</translation></message>
<message><source>There is nothing to correct with. Give CHECKS, BASE_LOG or DETREND.</source>
  <translation>Rien ne permet de corriger. Indiquez CHECKS, BASE_LOG ou DETREND.</translation></message>
<message><source>the checks</source>
  <translation>les contrôles</translation></message>
<message><source>the base log</source>
  <translation>l’enregistrement de la base</translation></message>
<message><source>No reading shares a day and electrodes with {log}. Check the dates, and whether the day or the month comes first (DATE_ORDER).</source>
  <translation>Aucune lecture n’a le même jour et les mêmes électrodes que {log}. Vérifiez les dates, et si c’est le jour ou le mois qui vient en premier (DATE_ORDER).</translation></message>
<message><source>Some readings ({count}) lie outside {log} of their day and electrodes, so the nearest value was held: {readings}.</source>
  <translation>Certaines lectures ({count}) sont hors de la période couverte par {log} pour leur jour et leurs électrodes ; la valeur la plus proche a donc été retenue : {readings}.</translation></message>
<message><source>Some readings ({count}) have no time, or lie outside the days of {log}, and were not corrected by it: {readings}.</source>
  <translation>Certaines lectures ({count}) n’ont pas d’heure, ou sont hors des jours couverts par {log}, et n’ont pas reçu cette correction : {readings}.</translation></message>
<message><source>The clock goes back around noon, which was taken as a new day. If those times are in the afternoon, write them as 13:00 or 1:00 PM.</source>
  <translation>L’heure recule vers midi, ce qui a été interprété comme un nouveau jour. Si ce sont des heures de l’après-midi, écrivez-les sous la forme 13:00 ou 1:00 PM.</translation></message>
<message><source>The times have no dates, so the books were matched to the days of the log in this order: {books}. If that is wrong, add dates.</source>
  <translation>Les heures n’ont pas de date : les carnets ont donc été associés aux jours de l’enregistrement dans cet ordre : {books}. Si c’est faux, ajoutez des dates.</translation></message>
<message><source>These lines have too few readings to tell a drift from the signal, and no trend was removed from them: {names}. Use checks for them.</source>
  <translation>Ces lignes ont trop peu de lectures pour distinguer une dérive du signal, et aucune tendance n’en a été retirée : {names}. Utilisez des contrôles pour elles.</translation></message>
<message><source>Removing each line's mean or trend also removes any real gradient along it.</source>
  <translation>Retirer la moyenne ou la tendance de chaque ligne retire aussi tout gradient réel le long de celle-ci.</translation></message>
<message><source>These books were read at the same time, so with different electrodes, yet were given the same checks: {books}. Add a column headed Book to the checks, with each one's file.</source>
  <translation>Ces carnets ont été levés en même temps, donc avec des électrodes différentes, mais ont reçu les mêmes contrôles : {books}. Ajoutez aux contrôles une colonne Carnet, avec le fichier de chacun.</translation></message>
<message><source>The date “{date}” could have the day or the month first, and no other date tells which. Say which with {setting}, or write dates as year-month-day.</source>
  <translation>La date « {date} » peut commencer par le jour ou par le mois, et aucune autre date ne permet de trancher. Précisez-le avec {setting}, ou écrivez les dates sous la forme année-mois-jour.</translation></message>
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
<message><source>its columns show it</source>
  <translation>ses colonnes l’indiquent</translation></message>
<message><source>a station is repeated with a reading of 0</source>
  <translation>une station est répétée avec une lecture de 0</translation></message>
<message><source>only so do its loops close</source>
  <translation>ses boucles ne ferment qu’ainsi</translation></message>
<message><source>it names both ends, yet its signs alternate</source>
  <translation>il nomme les deux extrémités, mais ses signes alternent</translation></message>
<message><source>its signs alternate</source>
  <translation>ses signes alternent</translation></message>
<message><source>its title says so</source>
  <translation>son titre le dit</translation></message>
<message><source>its title says leapfrog, yet its signs do not alternate</source>
  <translation>son titre dit saute-mouton, mais ses signes n’alternent pas</translation></message>
<message><source>Each reading is a step, but nothing tells whether the electrodes leapfrogged and so reversed every other sign. Say which with LAYOUT.</source>
  <translation>Chaque lecture est un pas, mais rien n’indique si les électrodes ont avancé en saute-mouton, inversant un signe sur deux. Précisez-le avec LAYOUT.</translation></message>
<message><source>each line has one station without a reading</source>
  <translation>chaque ligne a une station sans lecture</translation></message>
<message><source>only so are neighbouring stations alike</source>
  <translation>ainsi seulement les stations voisines se ressemblent</translation></message>
<message><source>its heading says so</source>
  <translation>son en-tête le dit</translation></message>
<message><source>Nothing in the book tells whether each reading is a step from the station before or a potential against a fixed base. Say which with LAYOUT.</source>
  <translation>Rien dans le carnet n’indique si chaque lecture est une différence avec la station précédente ou un potentiel par rapport à une base fixe. Précisez-le avec LAYOUT.</translation></message>
<message><source>No row of “{name}” has both a time and a value. Fill them in.</source>
  <translation>Aucune ligne du tableau « {name} » n’a à la fois une heure et une valeur. Complétez-les.</translation></message>
<message><source>The times of {log} go back to {times}, and cover a period twice with different values. A clock may have been set back.</source>
  <translation>Dans {log}, les heures reviennent à {times} et couvrent deux fois une période avec des valeurs différentes. Une horloge a peut-être été retardée.</translation></message>
<message><source>The later record was used for that period. Correct the times that were on the wrong clock.</source>
  <translation>Le second enregistrement a été utilisé pour cette période. Corrigez les heures relevées sur l’horloge déréglée.</translation></message>
<message><source>The entries were sorted by time. Correct any wrong times, or add a Crew column if the entries are those of several crews.</source>
  <translation>Les entrées ont été triées par heure. Corrigez les heures erronées, ou ajoutez une colonne Équipe si elles proviennent de plusieurs équipes.</translation></message>
<message><source>it is a length, and varies like terrain</source>
  <translation>c’est une longueur, et elle varie comme un relief</translation></message>
<message><source>Select one visit before you make a map.</source>
  <translation>Sélectionnez une seule campagne avant de faire une carte.</translation></message>
<message><source>“{name}” has no headings, and too few columns of numbers for x, y and the potential. For distances and potentials, use “Import a profile”.</source>
  <translation>« {name} » n’a pas d’en-têtes, et trop peu de colonnes de nombres pour x, y et le potentiel. Pour des distances et des potentiels, utilisez « Importer un profil ».</translation></message>
<message><source>“{name}” has no headings, and its last column looks like a coordinate, not like mV. Add headings, or number the columns in X_COLUMN, Y_COLUMN and VALUE_COLUMN.</source>
  <translation>« {name} » n’a pas d’en-têtes, et sa dernière colonne ressemble à une coordonnée, non à des mV. Ajoutez des en-têtes, ou numérotez les colonnes dans X_COLUMN, Y_COLUMN et VALUE_COLUMN.</translation></message>
<message><source>by its place in the row</source>
  <translation>d’après sa place dans la ligne</translation></message>
<message><source>“{column}” has no known heading or unit, and was read as the potential in mV.</source>
  <translation>« {column} » n’a ni en-tête ni unité connus, et a été lue comme le potentiel en mV.</translation></message>
<message><source>“{column}” seems to hold raw readings, from one station to the next or from a base that moves. Read those with “Import a field book”. If they are finished potentials, name the column in VALUE_COLUMN.</source>
  <translation>« {column} » semble contenir des lectures brutes, d’une station à la suivante ou depuis une base qui se déplace. Lisez-les avec « Importer un carnet de terrain ». Si ce sont des potentiels définitifs, nommez la colonne dans VALUE_COLUMN.</translation></message>
<message><source>These readings were made with current, and are no self-potentials. Export the SP.</source>
  <translation>Ces lectures ont été faites avec du courant, et ne sont pas des potentiels spontanés. Exportez la PS.</translation></message>
<message><source>Skipped the readings in {rows}: they start a line, so they have no rear station. Add a row above each for the station where the line began.</source>
  <translation>Lectures ignorées ({rows}) : elles commencent une ligne et n’ont donc pas de station arrière. Insérez au-dessus de chacune la station de départ de la ligne.</translation></message>
<message><source>The book does not place its first base, so the readings are taken relative to the first station, {name}. To keep them as read, add a first row for the base with a reading of 0.</source>
  <translation>Le carnet ne situe pas sa première base : les lectures sont donc rapportées à la première station, {name}. Pour les garder telles quelles, ajoutez la base en tête du tableau avec une lecture de 0.</translation></message>
<message><source>A station is repeated with a reading near 0 in {rows}, and was taken as a second reading. If the base moved there, write exactly 0.</source>
  <translation>Une station est répétée avec une lecture proche de 0 ({rows}), ce qui a été interprété comme une seconde lecture. Si la base y a été déplacée, écrivez exactement 0.</translation></message>
<message><source>These lines start with no base of their own, and keep the one before them: {names}. If that is wrong, start each with its base and a reading of 0.</source>
  <translation>Ces lignes commencent sans base propre et gardent la précédente : {names}. Si c’est une erreur, commencez chacune par sa base et une lecture de 0.</translation></message>
<message><source>An electrode offset could explain the trend along these lines, because their mean reading alone adds up to most of it: {lines}. Do not interpret the trend before “Correct drift” has removed the offset.</source>
  <translation>Un décalage d’électrodes pourrait expliquer la tendance le long de ces lignes, car le cumul de leur lecture moyenne en représente à lui seul l’essentiel : {lines}. N’interprétez pas la tendance avant que « Corriger la dérive » ait retiré le décalage.</translation></message>
<message><source>it changes where the walk starts afresh</source>
  <translation>elle change là où le parcours recommence</translation></message>
<message><source>the rear station of each row is the front one of the row above</source>
  <translation>la station arrière de chaque rangée est la station avant de la précédente</translation></message>
<message><source>it changes from row to row, and keeps to one place</source>
  <translation>elle change de rangée en rangée, et reste liée à un lieu</translation></message>
<message><source>{code} in “{name}” was taken to mean no value: {where}.</source>
  <translation>{code} dans « {name} » a été pris pour une absence de valeur : {where}.</translation></message>
<message><source>The longitude or latitude is out of range in {rows}. Check that the two are not swapped, and write degrees and minutes as 39°07.5'S.</source>
  <translation>La longitude ou la latitude est hors limites ({rows}). Vérifiez qu’elles ne sont pas interverties, et écrivez les degrés et minutes sous la forme 39°07.5'S.</translation></message>
<message><source>its values are coordinates</source>
  <translation>ses valeurs sont des coordonnées</translation></message>
<message><source>a pair of coordinates</source>
  <translation>une paire de coordonnées</translation></message>
<message><source>The book has no coordinates, so its stations were placed by their names in the other books. That is wrong if it numbers its stations afresh.</source>
  <translation>Le carnet n’a pas de coordonnées : ses stations ont donc été placées d’après leurs noms dans les autres carnets. C’est faux s’il recommence la numérotation des stations.</translation></message>
<message><source>{books}: the positions lie {distance:.0f} km from those of “{other}”, so the books seem to be in different CRSs, such as two UTM zones. Write them all in one CRS, or in longitude and latitude, or import them separately.</source>
  <translation>{books} : les positions sont à {distance:.0f} km de celles de « {other} », et les carnets semblent donc être dans des SCR différents, par exemple deux fuseaux UTM. Écrivez-les tous dans un même SCR, ou en longitude et latitude, ou importez-les séparément.</translation></message>
<message><source>“{column}” has no known unit and was read as mV, but its values are as small as volts would be. If they are volts, say so with UNIT or in the heading.</source>
  <translation>« {column} » n’a pas d’unité connue et a été lue en mV, mais ses valeurs sont aussi petites que des volts. Si ce sont des volts, dites-le avec UNIT ou dans l’en-tête.</translation></message>
<message><source>“{column}” gives potentials of up to {volts:.3g} V, far more than the ground does. Check that it is the right column, and give its UNIT.</source>
  <translation>« {column} » donne des potentiels atteignant {volts:.3g} V, bien plus que le sol n’en produit. Vérifiez que c’est la bonne colonne, et indiquez son unité dans UNIT.</translation></message>
<message><source>a repeat; the mean is used</source>
  <translation>une répétition ; la moyenne est utilisée</translation></message>
<message><source>not used: it follows from {columns}</source>
  <translation>non utilisée : elle découle de {columns}</translation></message>
<message><source>“{used}” was read as the potential, and these were left out: {others}.</source>
  <translation>« {used} » a été lue comme le potentiel, et celles-ci ont été écartées : {others}.</translation></message>
<message><source>no other column could be the potential</source>
  <translation>aucune autre colonne ne pouvait être le potentiel</translation></message>
<message><source>Most rows have “{text}” in “{column}”, which may or may not reject them. Write 1 in the rejected rows alone, or set {setting} to -.</source>
  <translation>La plupart des lignes ont « {text} » dans « {column} », ce qui les rejette peut-être. Écrivez 1 dans les seules lignes rejetées, ou mettez {setting} à -.</translation></message>
<message><source>“{column}” is empty in {rows}, and those readings were used. To set them aside, write 0 there.</source>
  <translation>« {column} » est vide ({rows}), et ces lectures ont servi. Pour les écarter, écrivez-y 0.</translation></message>
<message><source>Set aside {rows}, where “{column}” says “{text}”. To use them, set {setting} to -.</source>
  <translation>Écarté : {rows}, où « {column} » dit « {text} ». Pour les utiliser, mettez {setting} à -.</translation></message>
<message><source>“{column}” says “{text}” in {rows}, yet nothing was set aside for that. To leave a reading out, put 1 in a column headed Reject.</source>
  <translation>« {column} » dit « {text} » ({rows}), mais rien n’a été écarté pour autant. Pour laisser une lecture de côté, mettez 1 dans une colonne intitulée Rejet.</translation></message>
<message><source>Say which with {setting}.</source>
  <translation>Précisez laquelle avec {setting}.</translation></message>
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
<message><source>Row {row} opens a quotation mark and never closes it. Remove it.</source>
  <translation>La ligne {row} du tableau ouvre un guillemet sans jamais le fermer. Supprimez-le.</translation></message>
<message><source>{path} is not a workbook that can be opened. Save it again as XLSX, ODS or CSV, with no password.</source>
  <translation>{path} n’est pas un classeur que l’on peut ouvrir. Enregistrez-le de nouveau en XLSX, ODS ou CSV, sans mot de passe.</translation></message>
<message><source>No station of the book ({book}) is among the points ({points}). Choose the field that holds their names with NAME_FIELD, or STATION_COLUMN in the book.</source>
  <translation>Aucune station du carnet ({book}) ne figure parmi les points ({points}). Choisissez le champ qui contient leurs noms avec NAME_FIELD, ou STATION_COLUMN dans le carnet.</translation></message>
<message><source>Several points have one name, and the first was used: {names}.</source>
  <translation>Plusieurs points portent le même nom, et le premier a été utilisé : {names}.</translation></message>
<message><source>The book has no coordinates. Name their columns with X_COLUMN and Y_COLUMN, give points in STATIONS, or use “Put readings along lines”.</source>
  <translation>Le carnet n’a pas de coordonnées. Désignez leurs colonnes avec X_COLUMN et Y_COLUMN, fournissez des points dans STATIONS, ou utilisez « Placer les lectures le long de lignes ».</translation></message>
<message><source>These stations have no position: {names} ({rows}). Give each a row with its coordinates, or a point in STATIONS.</source>
  <translation>Ces stations n’ont pas de position : {names} ({rows}). Donnez à chacune une ligne du tableau avec ses coordonnées, ou un point dans STATIONS.</translation></message>
<message><source>These names stand at places up to {apart:.3g} m apart, and each was taken as one station: {names}. If they are not, rename them.</source>
  <translation>Ces noms figurent à des endroits dont l’écart atteint {apart:.3g} m, et chacun a été pris pour une seule station : {names}. Si ce n’est pas le cas, renommez-les.</translation></message>
<message><source>One name stands at two distant places: {names} ({rows}). Correct the name or the coordinates.</source>
  <translation>Un même nom figure à deux endroits éloignés : {names} ({rows}). Corrigez le nom ou les coordonnées.</translation></message>
<message><source>The stations in {rows} have no position, and were spaced evenly between their neighbours.</source>
  <translation>Des stations ({rows}) n’ont pas de position et ont été réparties régulièrement entre leurs voisines.</translation></message>
<message><source>The same station names stand at different places on different lines, so they were renamed like “{name}”. Use “Tie crossing lines” to join the lines.</source>
  <translation>Les mêmes noms de stations figurent à des endroits différents sur des lignes différentes ; elles ont donc été renommées sur le modèle « {name} ». Utilisez « Raccorder les lignes qui se croisent » pour relier les lignes.</translation></message>
<message><source>as given</source>
  <translation>comme indiqué</translation></message>
<message><source>it has one position for each reading</source>
  <translation>il a une position pour chaque lecture</translation></message>
<message><source>The readings of a towed dipole need the distance between its electrodes. Give it in DIPOLE_LENGTH, or choose another LAYOUT.</source>
  <translation>Les lectures d’un dipôle tracté demandent la distance entre ses électrodes. Indiquez-la dans DIPOLE_LENGTH, ou choisissez un autre LAYOUT.</translation></message>
<message><source>Skipped {rows}: there is no position.</source>
  <translation>Données ignorées ({rows}) : il n’y a pas de position.</translation></message>
<message><source>Skipped {rows} as rejected.</source>
  <translation>Ignoré pour cause de rejet : {rows}.</translation></message>
<message><source>LAYOUT holds for every book. To set this one's alone, write “gradient”, “leapfrog” or “fixed base” in a line above its headings.</source>
  <translation>LAYOUT vaut pour tous les carnets. Pour ne régler que celui-ci, écrivez « gradient », « saute-mouton » ou « base fixe » sur une ligne au-dessus de ses en-têtes.</translation></message>
<message><source>The book itself reads as {layout}.</source>
  <translation>Le carnet lui-même se lit comme {layout}.</translation></message>
<message><source>The loops close far better if the book is read as {layout}. Check the LAYOUT.</source>
  <translation>Les boucles ferment bien mieux si le carnet est lu ainsi : {layout}. Vérifiez LAYOUT.</translation></message>
<message><source>Layout: {layout} ({reason}).</source>
  <translation>Dispositif : {layout} ({reason}).</translation></message>
<message><source>If that is wrong, choose the LAYOUT.</source>
  <translation>Si c’est une erreur, choisissez le LAYOUT.</translation></message>
<message><source>Skipped empty readings ({count}): {rows}.</source>
  <translation>Lectures vides ignorées ({count}) : {rows}.</translation></message>
<message><source>The book holds no reading between two stations. Check its columns and the LAYOUT.</source>
  <translation>Le carnet ne contient aucune lecture entre deux stations. Vérifiez ses colonnes et le LAYOUT.</translation></message>
<message><source>The readings are gradients, and were multiplied by their lengths.</source>
  <translation>Les lectures sont des gradients et ont été multipliées par leurs longueurs.</translation></message>
<message><source>Readings from a new base start in {rows}.</source>
  <translation>Début des lectures depuis une nouvelle base : {rows}.</translation></message>
<message><source>The book rejects {rows}, so exclude is 1.</source>
  <translation>Rejeté par le carnet, avec exclude à 1 : {rows}.</translation></message>
<message><source>These names stand at one place, and are one station: {names}.</source>
  <translation>Ces noms sont au même endroit, et forment une seule station : {names}.</translation></message>
<message><source>The readings in {rows} are far longer than the others. Check their coordinates, and whether a new line starts there.</source>
  <translation>Des lectures ({rows}) portent sur une distance bien plus longue que les autres. Vérifiez leurs coordonnées, et si une nouvelle ligne commence là.</translation></message>
<message><source>The workbook has the sheets {names}. Say which one to read with SHEET.</source>
  <translation>Le classeur contient les feuilles {names}. Précisez laquelle lire avec SHEET.</translation></message>
<message><source>These sheets were not read: {names}. SHEET chooses one.</source>
  <translation>Ces feuilles n’ont pas été lues : {names}. SHEET permet d’en choisir une.</translation></message>
<message><source>“{name}” holds no table of numbers. Choose the file with the data.</source>
  <translation>« {name} » ne contient aucun tableau de nombres. Choisissez le fichier qui contient les données.</translation></message>
<message><source>These rows are commented out and were not read: {rows}.</source>
  <translation>Ces lignes sont en commentaire et n’ont pas été lues : {rows}.</translation></message>
<message><source>{setting} lists too many columns. List the year, month and day as the date, and the hour, minute and second as the time.</source>
  <translation>{setting} énumère trop de colonnes. Indiquez l’année, le mois et le jour pour la date, et l’heure, la minute et la seconde pour l’heure.</translation></message>
<message><source>column {number}</source>
  <translation>colonne {number}</translation></message>
<message><source>Skipped {rows} of “{name}” as notes or totals, such as “{text}”.</source>
  <translation>Notes ou totaux ignorés dans « {name} » ({rows}), par exemple « {text} ».</translation></message>
<message><source>a number</source>
  <translation>un nombre</translation></message>
<message><source>an angle</source>
  <translation>un angle</translation></message>
<message><source>“{text}” in “{column}”, {rows}, could have a decimal mark or a thousands mark. Say which mark is decimal with DECIMAL.</source>
  <translation>« {text} » dans « {column} », {rows}, peut contenir un séparateur décimal ou un séparateur de milliers. Précisez le séparateur décimal avec DECIMAL.</translation></message>
<message><source>“{text}” in the column “{column}” of “{name}” is not {kind}. Correct or clear the cells in {rows}.</source>
  <translation>« {text} » dans la colonne « {column} » de « {name} » n’est pas {kind}. Corrigez ou effacez les cellules ({rows}).</translation></message>
<message><source>“{column}” shows that the same stations were measured more than once, so each visit is a line of its own: {names}. To merge them, set {setting} to -.</source>
  <translation>« {column} » montre que les mêmes stations ont été mesurées plusieurs fois ; chaque campagne forme donc un profil distinct : {names}. Pour les réunir, mettez - dans {setting}.</translation></message>
<message><source>{path} has words under an unknown kind: {kinds}. Use the kinds of vocabulary.txt.</source>
  <translation>{path} contient des mots sous une rubrique inconnue : {kinds}. Utilisez les rubriques de vocabulary.txt.</translation></message>
<message><source>{items} and {count} more</source>
  <translation>{items} et {count} de plus</translation></message>
<message><source>1,540</source>
  <translation>1 540</translation></message>
<message><source>No matched station lies in the stable area. Draw it over stations of both surveys.</source>
  <translation>Aucune station appariée n’est dans la zone stable. Dessinez-la sur des stations des deux levés.</translation></message>
<message><source>Too few stations match ({count}) to tell a change from the difference of the zeros. Raise TOLERANCE, or give a STABLE_AREA.</source>
  <translation>Trop peu de stations sont appariées ({count}) pour distinguer une variation de la différence des zéros. Augmentez TOLERANCE, ou donnez une STABLE_AREA.</translation></message>
<message><source>{now} (earlier {before})</source>
  <translation>{now} (auparavant {before})</translation></message>
<message><source>The two layers hold the same survey. Choose the earlier one in BEFORE.</source>
  <translation>Les deux couches contiennent le même levé. Choisissez le levé antérieur dans BEFORE.</translation></message>
<message><source>These parts, of this survey and the earlier one, have too few stations in common to find their zero, and get no change: {parts}.</source>
  <translation>Ces parties, de ce levé et du levé antérieur, ont trop peu de stations communes pour trouver leur zéro, et n’ont pas de variation : {parts}.</translation></message>
<message><source>These parts, of this survey and the earlier one, have no station in the stable area, so their zero was taken from all their stations: {parts}.</source>
  <translation>Ces parties, de ce levé et du levé antérieur, n’ont aucune station dans la zone stable : leur zéro a donc été tiré de toutes leurs stations : {parts}.</translation></message>
<message><source>Matched stations lie {gap:.2g} m apart, and the stations only {spacing:.2g} m, so some may be matched wrongly. Do not trust a change where the potential is steep.</source>
  <translation>Les stations appariées sont à {gap:.2g} m l’une de l’autre, pour un pas de {spacing:.2g} m seulement : certaines peuvent donc être mal appariées. Ne vous fiez pas à une variation là où le potentiel change vite.</translation></message>
<message><source>The differences scatter by {scatter:.3g} mV, far more than the stated errors allow, and the errors were widened to match. If the ground has changed nearly everywhere, give a STABLE_AREA.</source>
  <translation>Les différences sont dispersées de {scatter:.3g} mV, bien plus que ne le permettent les erreurs indiquées, et les erreurs ont été élargies d’autant. Si le terrain a changé presque partout, donnez une STABLE_AREA.</translation></message>
<message><source>The surveys differ nearly everywhere, by about {scatter:.3g} mV, and that was taken as their error, so a change may be hidden. Check that both have the same sign, unit and CRS. If the ground has changed so widely, give a STABLE_AREA.</source>
  <translation>Les levés diffèrent presque partout, d’environ {scatter:.3g} mV, ce qui a été pris pour leur erreur : un changement peut donc être masqué. Vérifiez qu’ils ont le même signe, la même unité et le même SCR. Si le sol a changé aussi largement, donnez une STABLE_AREA.</translation></message>
<message><source>The surface did not converge. Raise the tension or the cell size, or use kriging.</source>
  <translation>La surface n’a pas convergé. Augmentez la tension ou la taille de cellule, ou utilisez le krigeage.</translation></message>
<message><source>The map has no area. Give an extent and a cell size above zero.</source>
  <translation>La carte a une surface nulle. Indiquez une emprise et une taille de cellule supérieure à zéro.</translation></message>
<message><source>A cell size of {cell:g} m needs {count} cells, and the limit is {limit}. Use cells of {fitting:.2g} m or more, or a smaller extent.</source>
  <translation>Une taille de cellule de {cell:g} m demande {count} cellules, et la limite est de {limit}. Utilisez des cellules de {fitting:.2g} m ou plus, ou une emprise plus petite.</translation></message>
<message><source>The surveys do not overlap: their nearest stations are {distance:.4g} m apart, and a match needs {tolerance:.3g} m. Check the layers and their CRSs, or raise TOLERANCE.</source>
  <translation>Les levés ne se recouvrent pas : leurs stations les plus proches sont à {distance:.4g} m, et un appariement demande {tolerance:.3g} m. Vérifiez les couches et leurs SCR, ou augmentez TOLERANCE.</translation></message>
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
<message><source>The stations cannot fix this trend: they lie at one elevation or along one line. Choose a simpler trend, or more stations.</source>
  <translation>Les stations ne permettent pas de déterminer cette tendance : elles sont à la même altitude ou alignées. Choisissez une tendance plus simple, ou davantage de stations.</translation></message>
<message><source>Ties were made on steps far longer than the others: {steps}. Check their coordinates, and do not trust a potential that is interpolated so far.</source>
  <translation>Des raccords ont été faits sur des pas bien plus longs que les autres : {steps}. Vérifiez leurs coordonnées, et méfiez-vous d’un potentiel interpolé sur une telle distance.</translation></message>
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
<message><source>a spike: {error:.3g} mV out of step with its neighbours, and no loop checks it</source>
  <translation>un pic : {error:.3g} mV d’écart avec ses voisines, et aucune boucle ne la contrôle</translation></message>
<message><source>A wrong known potential would look like a bad reading. Check those too.</source>
  <translation>Un potentiel connu erroné ressemblerait à une mauvaise lecture. Vérifiez aussi ces potentiels.</translation></message>
<message><source>The search for bad readings stopped after {count}. If the stated noise is right, correct these and run again.</source>
  <translation>La recherche des mauvaises lectures s’est arrêtée après en avoir trouvé {count}. Si le bruit indiqué est juste, corrigez-les et relancez.</translation></message>
<message><source>about {error:.3g} mV is wrong in one of {readings}, and the loops cannot tell which: repeat {first} first</source>
  <translation>environ {error:.3g} mV sont faux dans l’une de {readings}, et les boucles ne peuvent dire laquelle : refaites d’abord {first}</translation></message>
<message><source>about {error:.3g} mV is wrong somewhere in the stretch {spans}; the loops cannot tell which of its {count} readings</source>
  <translation>il y a une erreur d’environ {error:.3g} mV quelque part dans le tronçon {spans} ; les boucles ne permettent pas de dire sur laquelle de ses {count} lectures</translation></message>
<message><source>a spike: an error of {error:.3g} mV here would close this loop</source>
  <translation>un pic : une erreur de {error:.3g} mV ici fermerait cette boucle</translation></message>
<message><source>reversed leads would close this loop</source>
  <translation>une inversion des fils fermerait cette boucle</translation></message>
<message><source>a slipped decimal point, or a spike: {value:.4g} mV would close this loop</source>
  <translation>une virgule mal placée, ou un pic : {value:.4g} mV fermerait cette boucle</translation></message>
<message><source>“{name}” is {distance:.0f} m away, at no station, and was not used</source>
  <translation>« {name} » est à {distance:.0f} m, hors de toute station, et n’a pas été utilisé</translation></message>
<message><source>“{name}” is {distance:.0f} m away, and was applied to station “{station}”</source>
  <translation>« {name} » est à {distance:.0f} m, et a été appliqué à la station « {station} »</translation></message>
<message><source>A target misfit needs the noise of a reading, and the loops cannot give it. No smoothing was applied (λ = 0). Give the noise to smooth.</source>
  <translation>Un écart d’ajustement cible demande le bruit d’une lecture, et les boucles ne peuvent pas le fournir. Aucun lissage n’a été appliqué (λ = 0). Indiquez le bruit pour lisser.</translation></message>
<message><source>Give a λ of 0 or more, or choose another way to set it.</source>
  <translation>Indiquez un λ supérieur ou égal à 0, ou choisissez une autre façon de le fixer.</translation></message>
<message><source>The misfit factor must be above zero. The usual value is 1.</source>
  <translation>Le facteur de l’écart d’ajustement doit être supérieur à zéro. La valeur usuelle est 1.</translation></message>
<message><source>The robust method needs the noise of a reading, and the loops cannot give it. The result is that of least squares. Give the noise to go further.</source>
  <translation>La méthode robuste demande le bruit d’une lecture, et les boucles ne peuvent pas le fournir. Le résultat est celui des moindres carrés. Indiquez le bruit pour aller plus loin.</translation></message>
<message><source>The ensemble applies only to the smooth methods, so it was not used.</source>
  <translation>La moyenne d’ensemble ne s’applique qu’aux méthodes de lissage : elle n’a donc pas été utilisée.</translation></message>
<message><source>The given λ was not used. It needs a smooth method, with TRADEOFF set to it.</source>
  <translation>Le λ indiqué n’a pas été utilisé. Il faut une méthode de lissage, avec TRADEOFF réglé sur « Le λ indiqué ».</translation></message>
<message><source>Smoothing moved the potentials from least squares by {moved:.3g} mV RMS ({worst:.3g} mV at {name}), far more than their errors of {allowed:.3g} mV explain. It has either removed bad readings or shaved real anomalies: compare with least squares.</source>
  <translation>Le lissage a écarté les potentiels de ceux des moindres carrés de {moved:.3g} mV RMS ({worst:.3g} mV à {name}), bien plus que ne l’expliquent leurs erreurs de {allowed:.3g} mV. Il a soit éliminé de mauvaises lectures, soit écrêté de vraies anomalies : comparez avec les moindres carrés.</translation></message>
<message><source>With a tolerance of {tolerance:g} m, the step to station “{name}” may meet {count} others, and the search would not fit in memory. Steps are about {step:.3g} m long: lower TOLERANCE, or check the positions there.</source>
  <translation>Avec une tolérance de {tolerance:g} m, le pas vers la station « {name} » peut en rencontrer {count} autres, et la recherche ne tiendrait pas en mémoire. Les pas mesurent environ {step:.3g} m : réduisez TOLERANCE, ou vérifiez les positions à cet endroit.</translation></message>
<message><source>The survey has no loops, so nothing checks the readings: one bad reading shifts every station beyond it. Close a loop or repeat a line.</source>
  <translation>Le levé n’a aucune boucle, donc rien ne contrôle les lectures : une seule mauvaise lecture décale toutes les stations situées au-delà. Fermez une boucle ou répétez une ligne.</translation></message>
<message><source>Station errors are unknown. Give the noise of a reading to get them.</source>
  <translation>Les erreurs des stations sont inconnues. Indiquez le bruit d’une lecture pour les obtenir.</translation></message>
<message><source>The loops close worse than a noise of {sigma:.3g} mV allows; they imply {implied:.3g} mV. Either some readings are bad, or the noise is understated and the station errors are too small.</source>
  <translation>Les boucles ferment moins bien que ne l’admet un bruit de {sigma:.3g} mV ; elles indiquent {implied:.3g} mV. Soit certaines lectures sont mauvaises, soit le bruit est sous-estimé et les erreurs des stations sont trop faibles.</translation></message>
<message><source>Every loop closes exactly, so the estimated noise and the station errors are zero. If the readings were already corrected, give the noise of a reading.</source>
  <translation>Toutes les boucles ferment exactement : le bruit estimé et les erreurs des stations sont donc nuls. Si les lectures ont déjà été corrigées, indiquez le bruit d’une lecture.</translation></message>
<message><source>The noise is estimated from very few loops ({count}), so the station errors were widened to allow for that. Give the noise of a reading if you know it.</source>
  <translation>Le bruit est estimé à partir de très peu de boucles ({count}) : les erreurs des stations ont donc été élargies en conséquence. Indiquez le bruit d’une lecture si vous le connaissez.</translation></message>
<message><source>No offset was solved for, as the loops show none and no noise is given.</source>
  <translation>Aucun décalage n’a été calculé, car les boucles n’en montrent pas et aucun bruit n’est donné.</translation></message>
<message><source>An offset between the electrodes could also explain the closures, but the loops are too few to tell, and the station errors allow for it. Correct the readings with tip-to-tip checks, or set OFFSETS to solve for it.</source>
  <translation>Un décalage entre les électrodes pourrait aussi expliquer les fermetures, mais les boucles sont trop peu nombreuses pour trancher, et les erreurs des stations en tiennent compte. Corrigez les lectures avec des contrôles pointe à pointe, ou réglez OFFSETS pour le calculer.</translation></message>
<message><source>There are {count} lines or pairs of electrodes, and at most {most} can each have an offset, so one was sought for all. Check the line field.</source>
  <translation>Il y a {count} lignes ou paires d’électrodes, et {most} au plus peuvent avoir chacune un décalage : un seul a donc été cherché pour toutes. Vérifiez le champ de ligne.</translation></message>
<message><source>Give exactly one value for each reading of the network.</source>
  <translation>Indiquez exactement une valeur pour chaque lecture du réseau.</translation></message>
<message><source>Each reading needs a finite value and a noise above zero. Correct or remove these: {readings}.</source>
  <translation>Chaque lecture doit avoir une valeur finie et un bruit supérieur à zéro. Corrigez ou supprimez celles-ci : {readings}.</translation></message>
<message><source>Give each reading one pair of electrodes, and a finite gain.</source>
  <translation>Donnez à chaque lecture une paire d’électrodes et un gain fini.</translation></message>
<message><source>These stations lie far from their neighbours, so no tie is made on the way to them: {names}. Check their coordinates.</source>
  <translation>Ces stations sont loin de leurs voisines, et aucun raccord n’est donc fait sur le trajet qui y mène : {names}. Vérifiez leurs coordonnées.</translation></message>
<message><source>The target misfit of {target:.4g} is out of reach: the loops alone give {least:.4g}, so they close worse than the stated noise allows. No smoothing was applied (λ = 0). Look for bad readings, or raise the noise or the misfit factor.</source>
  <translation>L’écart d’ajustement cible de {target:.4g} est hors d’atteinte : les boucles donnent à elles seules {least:.4g}, et ferment donc moins bien que ne l’admet le bruit indiqué. Aucun lissage n’a été appliqué (λ = 0). Cherchez les mauvaises lectures, ou augmentez le bruit ou le facteur de l’écart d’ajustement.</translation></message>
<message><source>Even a featureless potential fits the readings within the stated noise, so smoothing has flattened the result. Check the noise, or use least squares.</source>
  <translation>Même un potentiel sans relief explique les lectures au bruit indiqué près : le lissage a donc aplati le résultat. Vérifiez le bruit, ou utilisez les moindres carrés.</translation></message>
<message><source>The L-curve has no corner, so it cannot separate noise from signal here. No smoothing was applied (λ = 0). To smooth, use the target misfit or give λ.</source>
  <translation>La courbe en L n’a pas de coude : elle ne peut donc pas séparer ici le bruit du signal. Aucun lissage n’a été appliqué (λ = 0). Pour lisser, utilisez l’écart d’ajustement cible ou indiquez λ.</translation></message>
<message><source>No two stations are within {length:g} m of each other. Allow a longer wire.</source>
  <translation>Aucune station n’est à moins de {length:g} m d’une autre. Autorisez un câble plus long.</translation></message>
<message><source>Parts of the survey stay disconnected: the nearest stations, {a} and {b}, are {length:.0f} m apart. Join them with a longer wire or a new line.</source>
  <translation>Des parties du levé restent non reliées : les stations les plus proches, {a} et {b}, sont distantes de {length:.0f} m. Reliez-les avec un câble plus long ou une nouvelle ligne.</translation></message>
<message><source>The loops cannot see an offset between the electrodes, as none has many more readings walked one way than the other. Each mV of offset would tilt the map by {span:.3g} mV from end to end: {slope:.3g} mV per 100 m, rising towards {bearing:.0f}°.</source>
  <translation>Les boucles ne peuvent voir un décalage entre les électrodes, car aucune ne compte beaucoup plus de lectures dans un sens que dans l’autre. Chaque mV de décalage inclinerait la carte de {span:.3g} mV d’un bout à l’autre : {slope:.3g} mV pour 100 m, en montant vers {bearing:.0f}°.</translation></message>
<message><source>The mean reading is {mean:.2g} mV, which suggests such an offset, unless the ground itself has this slope.</source>
  <translation>La lecture moyenne est de {mean:.2g} mV, ce qui suggère un tel décalage, à moins que le sol lui-même n’ait cette pente.</translation></message>
<message><source>Check the electrodes tip to tip, or walk a line in reverse: “Suggest where to measure next” proposes one.</source>
  <translation>Contrôlez les électrodes pointe à pointe, ou parcourez une ligne en sens inverse : « Suggérer les prochaines mesures » en propose une.</translation></message>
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
<message><source>it is too short to be told from a horizontal cylinder</source>
  <translation>elle est trop courte pour être distinguée d’un cylindre horizontal</translation></message>
<message><source>its anomaly is cut off at the edge of the profile</source>
  <translation>son anomalie est tronquée au bord du profil</translation></message>
<message><source>it is shallower than the spacing of the stations can resolve</source>
  <translation>elle est trop superficielle pour être résolue avec cet espacement des stations</translation></message>
<message><source>the data hardly constrain its depth</source>
  <translation>les données contraignent à peine sa profondeur</translation></message>
<message><source>The anomaly is cut off at the edge of the profile, so its source cannot be placed. Extend the line until the anomaly dies away on both sides.</source>
  <translation>L’anomalie est tronquée au bord du profil : sa source ne peut donc pas être localisée. Prolongez la ligne jusqu’à ce que l’anomalie s’éteigne des deux côtés.</translation></message>
<message><source>Do not trust the source at {distance:.4g} m: {why}.</source>
  <translation>Ne vous fiez pas à la source située à {distance:.4g} m : {why}.</translation></message>
<message><source>The fit is poor: it misses the data by {rms:.3g} mV. There may be more bodies, or a regional trend to remove first.</source>
  <translation>L’ajustement est médiocre : il s’écarte des données de {rms:.3g} mV. Il y a peut-être d’autres corps, ou une tendance régionale à retirer d’abord.</translation></message>
<message><source>This method takes the ground as level, and it is not. Use “Fit bodies”.</source>
  <translation>Cette méthode suppose le terrain horizontal, et il ne l’est pas. Utilisez « Ajuster des corps ».</translation></message>
<message><source>a fit that allows for the noise puts it {depth:.3g} m deep</source>
  <translation>un ajustement qui tient compte du bruit la place à {depth:.3g} m de profondeur</translation></message>
<message><source>A spacing of {spacing:g} m gives more than {limit} points on a line. Widen it to about {better:g} m, or clear it.</source>
  <translation>Un pas de {spacing:g} m donne plus de {limit} points sur une ligne. Portez-le à environ {better:g} m, ou videz-le.</translation></message>
<message><source>Ask for 1 to 4 bodies, or 0 to have their number chosen.</source>
  <translation>Demandez de 1 à 4 corps, ou 0 pour que leur nombre soit choisi automatiquement.</translation></message>
<message><source>These models fit equally well: {models}. The data cannot choose between them, and the limits cover them all.</source>
  <translation>Ces modèles s’ajustent aussi bien les uns que les autres : {models}. Les données ne permettent pas de les départager, et les bornes les couvrent tous.</translation></message>
<message><source>A linear background fits much better. Choose it: the depths may change.</source>
  <translation>Un fond régional linéaire s’ajuste bien mieux. Choisissez-le : les profondeurs peuvent changer.</translation></message>
<message><source>More bodies would fit better, but the data do not clearly place them. Set their number to see them, or use a longer line.</source>
  <translation>Davantage de corps donneraient un meilleur ajustement, mais les données ne les localisent pas nettement. Fixez leur nombre pour les voir, ou utilisez une ligne plus longue.</translation></message>
<message><source>terrain</source>
  <translation>relief</translation></message>
<message><source>Skipped, for lack of a distance or a value:</source>
  <translation>Points ignorés, faute de distance ou de valeur :</translation></message>
<message><source>Out of order, and sorted by distance:</source>
  <translation>Points dans le désordre, triés par distance :</translation></message>
<message><source>At a repeated distance, and all kept:</source>
  <translation>Points à une distance répétée, tous conservés :</translation></message>
<message><source>After a gap of more than five steps:</source>
  <translation>Points après une lacune de plus de cinq pas :</translation></message>
<message><source>With no elevation, which was interpolated:</source>
  <translation>Points sans altitude, celle-ci ayant été interpolée :</translation></message>
<message><source>With a no-data code or an outlier as elevation, which was not used:</source>
  <translation>Points dont l’altitude, code d’absence de données ou valeur aberrante, n’a pas été utilisée :</translation></message>
<message><source>Lone spikes, which fits and inversions give little weight: {rows}. Check them.</source>
  <translation>Pics isolés, auxquels les ajustements et les inversions donnent peu de poids : {rows}. Vérifiez-les.</translation></message>
<message><source>There are too few points: {count}, where at least {least} at different distances are needed. Use a longer profile or a closer spacing.</source>
  <translation>Il y a trop peu de points : {count}, alors qu’il en faut au moins {least} à des distances différentes. Utilisez un profil plus long ou un pas plus serré.</translation></message>
<message><source>The profile is flat: all its stations have one value. Check the value field.</source>
  <translation>Le profil est plat : toutes ses stations ont la même valeur. Vérifiez le champ des valeurs.</translation></message>
<message><source>it is a length that grows from row to row</source>
  <translation>c’est une longueur qui croît de rangée en rangée</translation></message>
<message><source>Both electrodes move in this file, so its readings are steps and not potentials. Read it with “Import a field book”.</source>
  <translation>Les deux électrodes se déplacent dans ce fichier : ses lectures sont donc des pas et non des potentiels. Lisez-le avec « Importer un carnet de terrain ».</translation></message>
<message><source>The potential jumps at {places} m, as after a bad gradient reading or at a contact. No source was fitted to that.</source>
  <translation>Le potentiel saute à {places} m, comme après une mauvaise lecture de gradient ou à un contact. Aucune source n’y a été ajustée.</translation></message>
<message><source>The origin must lie within the profile, between {start:g} and {end:g} m.</source>
  <translation>L’origine doit se trouver sur le profil, entre {start:g} et {end:g} m.</translation></message>
<message><source>no pair of points gives a solution</source>
  <translation>aucune paire de points ne donne de solution</translation></message>
<message><source>A shape factor of {shape:.2f} is like no ideal body.</source>
  <translation>Un facteur de forme de {shape:.2f} ne correspond à aucun corps idéal.</translation></message>
<message><source>The anomaly is close to zero at the origin, as over a body polarised along the line, and this method divides by it. Use “Fit bodies”.</source>
  <translation>L’anomalie est proche de zéro à l’origine, comme au-dessus d’un corps polarisé le long de la ligne, et cette méthode divise par cette valeur. Utilisez « Ajuster des corps ».</translation></message>
<message><source>No offset s is usable: it must stay within {reach:.4g} m of the origin, and give 0 &lt; F &lt; 1. Clear the origin and the offset, or use “Fit bodies”.</source>
  <translation>Aucun décalage s n’est utilisable : il doit rester à moins de {reach:.4g} m de l’origine et donner 0 &lt; F &lt; 1. Effacez l’origine et le décalage, ou utilisez « Ajuster des corps ».</translation></message>
<message><source>it lies at a gap in the stations</source>
  <translation>elle se trouve dans une lacune entre les stations</translation></message>
<message><source>its shape factor is like no ideal body</source>
  <translation>son facteur de forme ne correspond à aucun corps idéal</translation></message>
<message><source>No peak of the analytic signal gives a source below the ground. Try another upward continuation or window, or use “Fit bodies”.</source>
  <translation>Aucun pic du signal analytique ne donne de source sous le sol. Essayez un autre prolongement vers le haut ou une autre fenêtre, ou utilisez « Ajuster des corps ».</translation></message>
<message><source>pole</source>
  <translation>pôle</translation></message>
<message><source>dipole</source>
  <translation>dipôle</translation></message>
<message><source>the data need another body than this one, so use “Fit bodies”</source>
  <translation>les données demandent un autre corps que celui-ci : utilisez « Ajuster des corps »</translation></message>
<message><source>the potential varies too much everywhere to single it out</source>
  <translation>le potentiel varie trop partout pour la distinguer</translation></message>
<message><source>the terrain explains its anomaly as well</source>
  <translation>le relief explique aussi bien son anomalie</translation></message>
<message><source>it does not stand out from the noise</source>
  <translation>elle ne se détache pas du bruit</translation></message>
<message><source>The potential follows the terrain, by {gradient:.2g} mV for each metre of elevation. That is no sign of a body. Take it out first, with “Remove a trend” (removetrend).</source>
  <translation>Le potentiel suit le relief, de {gradient:.2g} mV par mètre d’altitude. Ce n’est pas le signe d’un corps. Retirez-le d’abord, avec « Retirer une tendance » (removetrend).</translation></message>
<message><source>A depth of {depth:g} m is out of proportion to a section {length:.4g} m long. Set DEPTH to about {usual:g} m, or clear it.</source>
  <translation>Une profondeur de {depth:g} m est disproportionnée pour une coupe de {length:.4g} m de long. Fixez DEPTH à environ {usual:g} m, ou videz-le.</translation></message>
<message><source>Cells of {width:g} × {height:g} m would number {count:.3g}, and the limit is {limit}. Cells of {wide:g} × {high:g} m would fit.</source>
  <translation>Des cellules de {width:g} × {height:g} m seraient au nombre de {count:.3g}, et la limite est de {limit}. Des cellules de {wide:g} × {high:g} m conviendraient.</translation></message>
<message><source>A section of {length:.4g} × {depth:.4g} m needs from 2 to {columns} columns and from 2 to {rows} rows. Try cells of {wide:g} × {high:g} m.</source>
  <translation>Une coupe de {length:.4g} × {depth:.4g} m demande de 2 à {columns} colonnes et de 2 à {rows} rangées. Essayez des cellules de {wide:g} × {high:g} m.</translation></message>
<message><source>A water table that follows level ground drives no flow. Give the stations their elevations, or choose another FLOW.</source>
  <translation>Une nappe qui suit un terrain plat ne produit aucun écoulement. Donnez leurs altitudes aux stations, ou choisissez un autre FLOW.</translation></message>
<message><source>The water table, {depth:g} m down, must lie well above the bottom of the aquifer at {bottom:g} m. Raise DEPTH, or lower WATER_DEPTH.</source>
  <translation>La nappe, à {depth:g} m de profondeur, doit être bien au-dessus du fond de l’aquifère, à {bottom:g} m. Augmentez DEPTH, ou réduisez WATER_DEPTH.</translation></message>
<message><source>The permeability reaches one of its bounds near {distance:.4g} m. The data then say only that the contrast is large, and not how large.</source>
  <translation>La perméabilité atteint l’une de ses bornes vers {distance:.4g} m. Les données disent alors seulement que le contraste est fort, sans dire à quel point.</translation></message>
<message><source>An extreme of the permeability sits at the edge of the model, near {distance:.4g} m. It stands for ground or flow beyond, so do not trust it.</source>
  <translation>Un extrême de la perméabilité se trouve au bord du modèle, vers {distance:.4g} m. Il tient lieu d’un terrain ou d’un écoulement situé au-delà : ne vous y fiez pas.</translation></message>
<message><source>RES2DINV fixes its own columns, so these settings were not used: {names}.</source>
  <translation>RES2DINV fixe ses propres colonnes ; ces paramètres n’ont donc pas été utilisés : {names}.</translation></message>
<message><source>The VTK file is compressed with “{name}”, which cannot be read. Save it again with ZLib compression, or with none.</source>
  <translation>Le fichier VTK est compressé avec « {name} », qui ne peut pas être lu. Enregistrez-le de nouveau avec la compression ZLib, ou sans compression.</translation></message>
<message><source>“{name}” is a result of CRTomo that holds no resistivities. Choose the .mag file of the last iteration, such as rho04.mag.</source>
  <translation>« {name} » est un résultat de CRTomo qui ne contient pas de résistivités. Choisissez le fichier .mag de la dernière itération, par exemple rho04.mag.</translation></message>
<message><source>“{name}” should have {count} rows of x, z and log10 of the resistivity, as its first line says. It has {rows} rows of {columns} columns. Copy it again, or name its columns and set QUANTITY.</source>
  <translation>D’après sa première ligne, « {name} » devrait avoir {count} lignes de x, z et log10 de la résistivité. Il a {rows} lignes de {columns} colonnes. Copiez-le de nouveau, ou nommez ses colonnes et réglez QUANTITY.</translation></message>
<message><source>CRTomo: read {count} cells: x, z, log10 of the resistivity.</source>
  <translation>CRTomo : {count} cellules lues : x, z, log10 de la résistivité.</translation></message>
<message><source>The file has the form of a CRTomo model, so its values were read as log10 of the resistivity. If they are something else, set QUANTITY.</source>
  <translation>Le fichier a la forme d’un modèle de CRTomo ; ses valeurs ont donc été lues comme le log10 de la résistivité. S’il s’agit d’autre chose, réglez QUANTITY.</translation></message>
<message><source>The ground has an elevation of {value:.6g} m in places, which does not fit the terrain around them. The cells there were left out: {count} in all. Correct the topography in the file.</source>
  <translation>Le sol a par endroits une altitude de {value:.6g} m, incompatible avec le relief voisin. Les cellules de ces endroits ont été écartées : {count} au total. Corrigez la topographie dans le fichier.</translation></message>
<message><source>No cell has a possible elevation or depth. Check that column, and VERTICAL_UNIT.</source>
  <translation>Aucune cellule n’a une altitude ou une profondeur possible. Vérifiez cette colonne, ainsi que VERTICAL_UNIT.</translation></message>
<message><source>Elevations or depths far from the rest of the model, such as {value:.6g} m, were left out: {count} in all. Correct them in the file, unless that value is a code for no data.</source>
  <translation>Des altitudes ou des profondeurs éloignées du reste du modèle, comme {value:.6g} m, ont été écartées : {count} au total. Corrigez-les dans le fichier, sauf si cette valeur est un code d’absence de données.</translation></message>
<message><source>The grid is damaged or has no axes. Export it again as a GeoTIFF.</source>
  <translation>La grille est endommagée ou n’a pas d’axes. Exportez-la de nouveau en GeoTIFF.</translation></message>
<message><source>The grid has over {limit} cells. Resample it.</source>
  <translation>La grille compte plus de {limit} cellules. Rééchantillonnez-la.</translation></message>
<message><source>The grid is blank throughout. Choose another file.</source>
  <translation>La grille est entièrement vide. Choisissez un autre fichier.</translation></message>
<message><source>Read {count} cells of band {band} of a grid.</source>
  <translation>{count} cellules lues dans la bande {band} d’une grille.</translation></message>
<message><source>“{name}” is the same for all the cells under a station, so it is the ground. Say which column holds their depths with DEPTH_COLUMN.</source>
  <translation>« {name} » a la même valeur pour toutes les cellules sous une station : c’est donc le sol. Indiquez la colonne de leurs profondeurs avec DEPTH_COLUMN.</translation></message>
<message><source>The depths have both signs, so they are not measured from the ground. They were estimated from the elevations instead.</source>
  <translation>Les profondeurs ont les deux signes ; elles ne sont donc pas mesurées depuis le sol. Elles ont été estimées à partir des altitudes.</translation></message>
<message><source>“{name}” was taken as the elevation of the cells. If it is that of the ground, name it in GROUND_COLUMN.</source>
  <translation>« {name} » a été pris pour l’altitude des cellules. S’il s’agit de celle du sol, indiquez-le dans GROUND_COLUMN.</translation></message>
<message><source>Each cell lies at the elevation of the ground less its depth.</source>
  <translation>Chaque cellule se trouve à l’altitude du sol moins sa profondeur.</translation></message>
<message><source>The file declares {count} cells or points, and at most {limit} can be read. Export a smaller part of the model, or a coarser mesh.</source>
  <translation>Le fichier déclare {count} cellules ou points, et au plus {limit} peuvent être lus. Exportez une plus petite partie du modèle, ou un maillage plus grossier.</translation></message>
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
<message><source>“{name}” is kept as sensitiv, on the file's own scale.</source>
  <translation>« {name} » est conservé dans sensitiv, à l’échelle du fichier.</translation></message>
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
<message><source>The values run from {low:.3g} to {high:.3g}. Resistivities cannot be negative, so these may be logarithms. Say what they are with QUANTITY.</source>
  <translation>Les valeurs vont de {low:.3g} à {high:.3g}. Une résistivité ne peut pas être négative ; ce sont donc peut-être des logarithmes. Précisez leur nature avec QUANTITY.</translation></message>
<message><source>The values run only from {low:.3g} to {high:.3g}, and were read as Ω·m. They may be logarithms or conductivities. Say what they are with QUANTITY.</source>
  <translation>Les valeurs ne vont que de {low:.3g} à {high:.3g}, et ont été lues en Ω·m. Ce sont peut-être des logarithmes ou des conductivités. Précisez leur nature avec QUANTITY.</translation></message>
<message><source>Cells with an impossible resistivity, such as {value:.3g}, were left out: {count} in all. Correct them in the file, unless that value is a code for no data.</source>
  <translation>Des cellules de résistivité impossible, comme {value:.3g}, ont été écartées : {count} au total. Corrigez-les dans le fichier, sauf si cette valeur est un code d’absence de données.</translation></message>
<message><source>A resistivity of {value:.3g} Ω·m lies far from all the others, whose median is {median:.3g} Ω·m. It was kept. If it is a mistake, correct it in the file.</source>
  <translation>Une résistivité de {value:.3g} Ω·m est très éloignée de toutes les autres, dont la médiane est de {median:.3g} Ω·m. Elle a été conservée. Si c’est une erreur, corrigez-la dans le fichier.</translation></message>
<message><source>{setting} is “{text}”, which the file does not hold. Give one of: {names}.</source>
  <translation>{setting} vaut « {text} », que le fichier ne contient pas. Choisissez parmi : {names}.</translation></message>
<message><source>“{name}” holds sensitivities. Choose the model's resistivities.</source>
  <translation>« {name} » contient des sensibilités. Choisissez les résistivités du modèle.</translation></message>
<message><source>“{name}” was read as logarithms to base {base:.4g}.</source>
  <translation>« {name} » a été lu comme des logarithmes en base {base:.4g}.</translation></message>
<message><source>The conductivities of “{name}” were turned into Ω·m.</source>
  <translation>Les conductivités de « {name} » ont été converties en Ω·m.</translation></message>
<message><source>“{name}” is too large for logarithms, and was read as it stands.</source>
  <translation>Les valeurs de « {name} » sont trop grandes pour des logarithmes et ont été lues telles quelles.</translation></message>
<message><source>“{name}” does not say which logarithm it holds. Put “log10” or “ln” in that name.</source>
  <translation>« {name} » ne dit pas de quel logarithme il s’agit. Mettez « log10 » ou « ln » dans ce nom.</translation></message>
<message><source>Base {base:.4g} suits the values, and was used.</source>
  <translation>La base {base:.4g} convient aux valeurs et a été utilisée.</translation></message>
<message><source>The conductivity “{name}” has no known unit. Put S/m, mS/m, dS/m, mS/cm or µS/cm in that name.</source>
  <translation>La conductivité « {name} » n’a pas d’unité connue. Mettez S/m, mS/m, dS/m, mS/cm ou µS/cm dans ce nom.</translation></message>
<message><source>S/m suits the values, and was used.</source>
  <translation>L’unité S/m convient aux valeurs et a été utilisée.</translation></message>
<message><source>RES2DINV: read the {count} blocks under row {row}.</source>
  <translation>RES2DINV : {count} blocs lus sous la ligne {row} du fichier.</translation></message>
<message><source>“{name}” is a RES2DINV result file, but its last model is incomplete or has an unknown layout. Open it in RES2DINV, and export the model in XYZ format.</source>
  <translation>« {name} » est un fichier de résultats de RES2DINV, mais son dernier modèle est incomplet ou a une structure inconnue. Ouvrez-le dans RES2DINV, et exportez le modèle au format XYZ.</translation></message>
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
<message><source>R2: read {count} cells: x, elevation, resistivity.</source>
  <translation>R2 : {count} cellules lues : x, altitude, résistivité.</translation></message>
<message><source>Read {count} rows as distance, vertical and resistivity.</source>
  <translation>{count} lignes lues comme distance, coordonnée verticale et résistivité.</translation></message>
<message><source>The table has {count} columns of numbers and no headings. Say which is which with DISTANCE_COLUMN, ELEVATION_COLUMN or DEPTH_COLUMN, and RESISTIVITY_COLUMN.</source>
  <translation>Le tableau a {count} colonnes de nombres et aucun en-tête. Précisez le rôle de chacune avec DISTANCE_COLUMN, ELEVATION_COLUMN ou DEPTH_COLUMN, et RESISTIVITY_COLUMN.</translation></message>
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
<message><source>The VTK file is made of several pieces or blocks. Join them with Merge Blocks in ParaView, and save the result as one .vtu file.</source>
  <translation>Le fichier VTK est formé de plusieurs morceaux ou blocs. Réunissez-les avec Merge Blocks dans ParaView, et enregistrez le résultat dans un seul fichier .vtu.</translation></message>
<message><source>The VTK file holds too many values. Save it with only the resistivity array.</source>
  <translation>Le fichier VTK contient trop de valeurs. Enregistrez-le avec le seul tableau des résistivités.</translation></message>
<message><source>With a coupling of zero, flow makes no potential. Give another.</source>
  <translation>Avec un couplage nul, l’écoulement ne crée aucun potentiel. Indiquez une autre valeur.</translation></message>
<message><source>The head lies up to {off:.3g} m from the ground, which is unlikely. Check the coupling, the resistivity, and that any wells give heads as elevations.</source>
  <translation>La charge hydraulique s’écarte du sol jusqu’à {off:.3g} m, ce qui est peu vraisemblable. Vérifiez le couplage, la résistivité, et que les éventuels puits donnent les charges en altitudes.</translation></message>
<message><source>The inversion stalled at a misfit of {rms:.3g} mV, where the noise is {noise:.3g} mV. This flow cannot explain the profile: check the zones, the depth and the resistivity, and do not trust the section.</source>
  <translation>L’inversion a stagné à un écart d’ajustement de {rms:.3g} mV, pour un bruit de {noise:.3g} mV. Cet écoulement ne peut pas expliquer le profil : vérifiez les zones, la profondeur et la résistivité, et ne vous fiez pas à la coupe.</translation></message>
<message><source>The wells disagree with the potentials. Check their heads and the coupling.</source>
  <translation>Les puits sont en désaccord avec les potentiels. Vérifiez leurs charges et le couplage.</translation></message>
<message><source>The potentials do not change along the flow as the coupling demands. Swap the recharge and discharge zones, or change the sign of the coupling.</source>
  <translation>Les potentiels ne varient pas le long de l’écoulement comme l’impose le couplage. Intervertissez les zones de recharge et de décharge, ou changez le signe du couplage.</translation></message>
<message><source>Iteration {count}: RMS {rms:.3g} mV.</source>
  <translation>Itération {count} : RMS {rms:.3g} mV.</translation></message>
<message><source>The potentials are {factor:.2g} times those that this water table gives. The coupling or the resistivity is off by that much, or the table is not as given.</source>
  <translation>Les potentiels valent {factor:.2g} fois ceux que donne cette nappe. Le couplage ou la résistivité est faux d’autant, ou la nappe n’est pas telle qu’indiquée.</translation></message>
<message><source>The section was still changing. Allow more iterations.</source>
  <translation>La coupe évoluait encore. Autorisez davantage d’itérations.</translation></message>
<message><source>With no flux given, only contrasts of permeability are determined. The mean is held at {k:.3g} m/s.</source>
  <translation>Sans débit indiqué, seuls les contrastes de perméabilité sont déterminés. La moyenne est maintenue à {k:.3g} m/s.</translation></message>
<message><source>The bounds on permeability must lie on either side of its background.</source>
  <translation>Les bornes de la perméabilité doivent encadrer celle de l’encaissant.</translation></message>
<message><source>The profile is flat or has too few stations, so no sources are listed.</source>
  <translation>Le profil est plat ou a trop peu de stations : aucune source n’est donc listée.</translation></message>
<message><source>Compact sources fit clearly better than long ones, so these depths are off. Set STRIKE to compact.</source>
  <translation>Des sources compactes s’ajustent nettement mieux que des sources allongées : ces profondeurs sont donc fausses. Réglez STRIKE sur compactes.</translation></message>
<message><source>Sources that are long across the line fit clearly better than compact ones, so these depths are off. Set STRIKE to long.</source>
  <translation>Des sources allongées en travers de la ligne s’ajustent nettement mieux que des sources compactes : ces profondeurs sont donc fausses. Réglez STRIKE sur allongées.</translation></message>
<message><source>its elevations start near zero, so it was hung from the ground</source>
  <translation>ses altitudes commencent près de zéro, elle a donc été calée sous la surface du sol</translation></message>
<message><source>much of it lies above the ground, so check its datum</source>
  <translation>elle est en grande partie au-dessus du sol, vérifiez donc sa référence altimétrique</translation></message>
<message><source>The section misses the profile. It spans {start:.5g} to {end:.5g} m at depths of {top:.4g} to {bottom:.4g} m, and the profile {first:.5g} to {last:.5g} m. Give both the same origin of distances and the same datum.</source>
  <translation>La coupe ne recouvre pas le profil. Elle s’étend de {start:.5g} à {end:.5g} m, à des profondeurs de {top:.4g} à {bottom:.4g} m, et le profil de {first:.5g} à {last:.5g} m. Donnez-leur la même origine des distances et la même référence altimétrique.</translation></message>
<message><source>it covers only {percent:.0f}% of the cells, and the rest take its nearest value</source>
  <translation>elle ne couvre que {percent:.0f} % des cellules, et les autres prennent sa valeur la plus proche</translation></message>
<message><source>with flow between two zones</source>
  <translation>avec un écoulement entre deux zones</translation></message>
<message><source>under a water table that follows the terrain</source>
  <translation>sous une nappe qui suit le relief</translation></message>
<message><source>Uniform ground {flow} explains the profile, to {rms:.3g} mV. What this section shows may then come only from the wrong kind of flow. Set FLOW to {number}.</source>
  <translation>Un terrain uniforme {flow} explique le profil, à {rms:.3g} mV près. Ce que montre cette coupe peut alors ne venir que d’un mauvais type d’écoulement. Réglez FLOW sur {number}.</translation></message>
<message><source>No stretch of the profile stands above the noise. Turn MASK off.</source>
  <translation>Aucun tronçon du profil ne dépasse le bruit. Désactivez MASK.</translation></message>
<message><source>The profile does not stand above its noise, so the sources mean nothing.</source>
  <translation>Le profil ne dépasse pas son bruit : les sources n’ont donc aucun sens.</translation></message>
<message><source>The fit misses the data by {rms:.3g} mV, more than the noise of {noise:.3g} mV. Raise the noise, or use smaller cells.</source>
  <translation>L’ajustement s’écarte des données de {rms:.3g} mV, soit plus que le bruit de {noise:.3g} mV. Augmentez le bruit, ou utilisez des cellules plus petites.</translation></message>
<message><source>Strong currents sit on the bottom or the sides of the section. They stand for sources beyond it: do not trust their places or their sizes.</source>
  <translation>De forts courants se trouvent au fond ou sur les côtés de la coupe. Ils représentent des sources situées au-delà : ne vous fiez ni à leur position ni à leur intensité.</translation></message>
<message><source>A zone has only one end. Give both of its distances, or neither.</source>
  <translation>Une zone n’a qu’une extrémité. Indiquez ses deux distances, ou aucune.</translation></message>
<message><source>A zone has no length. Give it two different distances.</source>
  <translation>Une zone est de longueur nulle. Donnez-lui deux distances différentes.</translation></message>
<message><source>The zone from {low:g} to {high:g} m lies far off the profile, which runs from {first:g} to {last:g} m. Give it as distances along the profile.</source>
  <translation>La zone de {low:g} à {high:g} m est loin du profil, qui va de {first:g} à {last:g} m. Indiquez-la en distances le long du profil.</translation></message>
<message><source>The recharge and discharge zones overlap. Leave a gap between them.</source>
  <translation>Les zones de recharge et de décharge se chevauchent. Laissez un intervalle entre elles.</translation></message>
<message><source>Left out, as lying far from all the other stations: {stations}. Check their coordinates.</source>
  <translation>Écartées, car loin de toutes les autres stations : {stations}. Vérifiez leurs coordonnées.</translation></message>
<message><source>The resistivity volume lies {distance:.3g} m from the nearest station. Check the CRS of both layers, or choose another volume.</source>
  <translation>Le volume de résistivité est à {distance:.3g} m de la station la plus proche. Vérifiez le SCR des deux couches, ou choisissez un autre volume.</translation></message>
<message><source>The resistivity volume is under only {share:.0f}% of the stations. The others take its nearest values.</source>
  <translation>Le volume de résistivité n’est que sous {share:.0f} % des stations. Les autres prennent ses valeurs les plus proches.</translation></message>
<message><source>All the resistivity volume lies above the ground, which is at about {ground:.4g} m. Give a DEM on its datum, or check its elevations.</source>
  <translation>Tout le volume de résistivité est au-dessus du sol, qui est à environ {ground:.4g} m. Donnez un MNT dans sa référence d’altitude, ou vérifiez ses altitudes.</translation></message>
<message><source>The top of the resistivity volume is at about {top:.4g} m, and the ground at {ground:.4g} m. Check that both have one datum.</source>
  <translation>Le sommet du volume de résistivité est à environ {top:.4g} m, et le sol à {ground:.4g} m. Vérifiez que les deux ont la même référence d’altitude.</translation></message>
<message><source>No cell has a position and a resistivity of rock. Check QUANTITY, and the file.</source>
  <translation>Aucune cellule n’a une position et une résistivité de roche. Vérifiez QUANTITY et le fichier.</translation></message>
<message><source>Left out {count} cells of air.</source>
  <translation>{count} cellules d’air ont été écartées.</translation></message>
<message><source>The cells lie under one line. Use “Import a resistivity section” (importsection).</source>
  <translation>Les cellules sont sous une seule ligne. Utilisez « Importer une coupe de résistivité » (importsection).</translation></message>
<message><source>The median is {middle:.3g} Ω·m, and most cells lie between {low:.3g} and {high:.3g}.</source>
  <translation>La médiane est de {middle:.3g} Ω·m, et la plupart des cellules sont entre {low:.3g} et {high:.3g}.</translation></message>
<message><source>The cells of {value:.3g} Ω·m at the top were taken as air.</source>
  <translation>Les cellules de {value:.3g} Ω·m du sommet ont été prises pour de l’air.</translation></message>
<message><source>“{name}” has one column. If it is a UBC model, give its MESH.</source>
  <translation>« {name} » a une seule colonne. Si c’est un modèle UBC, donnez son maillage dans MESH.</translation></message>
<message><source>The table has {count} columns and no headings. Say which is which with X_COLUMN, Y_COLUMN, ELEVATION_COLUMN or DEPTH_COLUMN, and RESISTIVITY_COLUMN.</source>
  <translation>La table a {count} colonnes et aucun en-tête. Indiquez leur rôle avec X_COLUMN, Y_COLUMN, ELEVATION_COLUMN ou DEPTH_COLUMN, et RESISTIVITY_COLUMN.</translation></message>
<message><source>“{name}” is a UBC mesh. Give it as MESH, and its model as INPUT.</source>
  <translation>« {name} » est un maillage UBC. Donnez-le dans MESH, et son modèle dans INPUT.</translation></message>
<message><source>“{name}” is cut short, or is no 3-D UBC mesh: three counts of cells, the top south-west corner, and the widths. Choose another MESH.</source>
  <translation>« {name} » est tronqué, ou n’est pas un maillage UBC 3D : trois nombres de cellules, le coin supérieur sud-ouest, puis les largeurs. Choisissez-en un autre dans MESH.</translation></message>
<message><source>“{name}” holds more than numbers, so it is no UBC model. For a table, clear MESH.</source>
  <translation>« {name} » contient autre chose que des nombres, et n’est donc pas un modèle UBC. Pour une table, videz MESH.</translation></message>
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
<message><source>The resistivities differ too widely for the potentials to be computed. Raise the lowest ones to at least a millionth of the highest.</source>
  <translation>Les résistivités sont trop contrastées pour que les potentiels soient calculés. Relevez les plus faibles à au moins un millionième de la plus forte.</translation></message>
<message><source>A source lies above the ground. Depths are positive down.</source>
  <translation>Une source est au-dessus du sol. Les profondeurs sont positives vers le bas.</translation></message>
<message><source>A source lies at a station, where its potential is infinite. Give it a depth.</source>
  <translation>Une source est sur une station, où son potentiel est infini. Donnez-lui une profondeur.</translation></message>
<message><source>Cells of {cell:g} m are too large for a survey {size:.3g} m wide. Lower CELL_SIZE, or clear it.</source>
  <translation>Des cellules de {cell:g} m sont trop grandes pour un levé de {size:.3g} m de large. Réduisez CELL_SIZE, ou videz-le.</translation></message>
<message><source>A survey {size:.3g} m wide cannot see {depth:g} m down. Lower DEPTH, or clear it.</source>
  <translation>Un levé de {size:.3g} m de large ne voit pas à {depth:g} m de profondeur. Réduisez DEPTH, ou videz-le.</translation></message>
<message><source>A depth of {depth:g} m is too small for a survey {size:.3g} m wide. Raise DEPTH, or clear it.</source>
  <translation>Une profondeur de {depth:g} m est trop faible pour un levé de {size:.3g} m de large. Augmentez DEPTH, ou videz-le.</translation></message>
<message><source>The image cannot fit the stations to {noise:.3g} mV. Raise NOISE, or lower CELL_SIZE.</source>
  <translation>L’image ne peut pas ajuster les stations à {noise:.3g} mV près. Augmentez NOISE, ou réduisez CELL_SIZE.</translation></message>
<message><source>NOISE is far below the scatter of {scatter:.2g} mV between neighbours, so the image fits noise. Raise it, or clear it.</source>
  <translation>NOISE est très inférieur à la dispersion de {scatter:.2g} mV entre voisines, et l’image ajuste donc du bruit. Augmentez-le, ou videz-le.</translation></message>
<message><source>The image ends at {bottom:.3g} m, above a source {depth:.3g} m deep. Raise DEPTH.</source>
  <translation>L’image s’arrête à {bottom:.3g} m, au-dessus d’une source à {depth:.3g} m de profondeur. Augmentez DEPTH.</translation></message>
<message><source>Cells of {cell:g} m would take {memory:.2g} GB of memory, and the limit is {limit:g} GB. Set CELL_SIZE to {better:g} m or more, or clear it.</source>
  <translation>Des cellules de {cell:g} m prendraient {memory:.2g} Go de mémoire, et la limite est de {limit:g} Go. Mettez CELL_SIZE à {better:g} m ou plus, ou videz-le.</translation></message>
<message><source>The mesh has {count:.6g} nodes, and cells {cell:.3g} m wide under the stations.</source>
  <translation>Le maillage a {count:.6g} nœuds, et des cellules de {cell:.3g} m de large sous les stations.</translation></message>
<message><source>the listed sources leave most of the map unexplained</source>
  <translation>les sources listées laissent l’essentiel de la carte inexpliqué</translation></message>
<message><source>The list is full at {count} sources. Some may only stand in for broad or further ones. To place one anomaly better, select the stations around it.</source>
  <translation>La liste est pleine, avec {count} sources. Certaines peuvent tenir lieu de sources larges ou supplémentaires. Pour mieux placer une anomalie, sélectionnez les stations qui l’entourent.</translation></message>
<message><source>The map has a regional slope of {slope:.2g} mV/km. The list allows for it, and the image does not. Take it out first, with “Remove a trend” (removetrend).</source>
  <translation>La carte a une pente régionale de {slope:.2g} mV/km. La liste en tient compte, mais pas l’image. Retirez-la d’abord, avec « Retirer une tendance » (removetrend).</translation></message>
<message><source>it lies outside the stations, which see only a flank of its anomaly</source>
  <translation>elle est hors des stations, qui ne voient qu’un flanc de son anomalie</translation></message>
<message><source>it is too deep for a survey of this size</source>
  <translation>elle est trop profonde pour un levé de cette taille</translation></message>
<message><source>it is shallower than the mesh can resolve, so lower CELL_SIZE</source>
  <translation>elle est moins profonde que le maillage ne peut le résoudre ; réduisez CELL_SIZE</translation></message>
<message><source>the data hardly constrain its position</source>
  <translation>les données contraignent à peine sa position</translation></message>
<message><source>it lies so near another that together they may stand for one broad body</source>
  <translation>elle est si près d’une autre qu’ensemble elles peuvent représenter un seul corps large</translation></message>
<message><source>The potential is the same at all the stations. Check its field.</source>
  <translation>Le potentiel est le même à toutes les stations. Vérifiez son champ.</translation></message>
<message><source>There are stations at only {count} places, and a volume needs {fewest}. Add more.</source>
  <translation>Il n’y a de stations qu’en {count} endroits, et un volume en demande {fewest}. Ajoutez-en.</translation></message>
<message><source>The stations all lie on one line, which cannot tell on which side a source is. Add lines across it, or use “Invert for current sources” (invertsources).</source>
  <translation>Les stations sont toutes sur une ligne, qui ne peut pas dire de quel côté est une source. Ajoutez des lignes en travers, ou utilisez « Inverser en sources de courant » (invertsources).</translation></message>
<message><source>The stations come from {count} disconnected parts, each with its own zero. Tie them first, or, if they share one zero, remove the field “part”.</source>
  <translation>Les stations viennent de {count} parties non reliées, chacune avec son propre zéro. Raccordez-les d’abord ou, si elles ont le même zéro, supprimez le champ « part ».</translation></message>
<message><source>Subtracts the electrodes' drift, and the natural variation seen at a base station, from readings.</source>
  <translation>Soustrait des lectures la dérive des électrodes et la variation naturelle observée à une station de base.</translation></message>
<message><source>Checks are interpolated in time, never across a night or a change of electrodes. A reading outside the checks of its day takes the nearest, with a warning. The offset changes sign with leapfrog polarity, and is scaled to the step of a towed dipole.</source>
  <translation>Les contrôles sont interpolés dans le temps, jamais par-dessus une nuit ou un changement d’électrodes. Une lecture hors des contrôles de sa journée prend le plus proche, avec un avertissement. Le décalage change de signe avec la polarité du saute-mouton, et est ramené au pas d’un dipôle tracté.</translation></message>
<message><source>A time zone may follow each time or stand in the heading of the column. If only one table gives a zone, the other is taken to share it. Elapsed times need their unit in the heading, as in "Time (s)". To compare them with clock times, put a line such as "Start: 2024-05-14 07:00" above the headings.</source>
  <translation>Un fuseau horaire peut suivre chaque heure ou figurer dans l’en-tête de la colonne. Si une seule table indique un fuseau, l’autre est supposée le partager. Un temps écoulé doit avoir son unité dans l’en-tête, par exemple « Temps (s) ». Pour le comparer à des heures, placez une ligne telle que « Début : 2024-05-14 07:00 » au-dessus des en-têtes.</translation></message>
<message><source>Do not trust a line's trend after removing its mean: real gradients go with the offset.</source>
  <translation>Ne vous fiez pas à la tendance d’une ligne après en avoir retiré la moyenne : les gradients réels partent avec le décalage.</translation></message>
<message><source>Measurements with times.</source>
  <translation>Mesures avec leurs heures.</translation></message>
<message><source>A table of times and tip-to-tip offsets in mV, read with the leads as in the survey. A column named Electrodes, or a note such as "new electrodes", marks a change of pair.</source>
  <translation>Un tableau d’heures et de décalages pointe à pointe en mV, lus avec les fils branchés comme pendant le levé. Une colonne nommée Electrodes, ou une note telle que "new electrodes", signale un changement de paire.</translation></message>
<message><source>A table of times and the potential of a stationary dipole, in mV.</source>
  <translation>Un tableau des heures et du potentiel d’un dipôle fixe, en mV.</translation></message>
<message><source>For lines with no checks: takes the mean meter reading, or its linear trend in time, as the offset.</source>
  <translation>Pour les lignes sans contrôles : prend comme décalage la lecture moyenne du voltmètre, ou sa tendance linéaire dans le temps.</translation></message>
<message><source>The reading, V(front) − V(rear), in mV.</source>
  <translation>La lecture, V(avant) − V(arrière), en mV.</translation></message>
<message><source>When each reading was made, on the same clock as the checks.</source>
  <translation>L’heure de chaque lecture, à la même horloge que les contrôles.</translation></message>
<message><source>Only the base log's departure from this level, in mV, is subtracted. When empty: its first value. With 0, the log is subtracted as it stands.</source>
  <translation>Seul l’écart entre l’enregistrement de la base et ce niveau, en mV, est soustrait. Si vide : sa première valeur. Avec 0, l’enregistrement est soustrait tel quel.</translation></message>
<message><source>The measurements with dv_mv corrected, the value before in raw_mv, and the correction in drift_mv.</source>
  <translation>Les mesures avec dv_mv corrigé, la valeur antérieure dans raw_mv et la correction dans drift_mv.</translation></message>
<message><source>The checks, the base log and the correction against time, the stretches that no check covers, and the loops' closures before and after.</source>
  <translation>Les contrôles, l’enregistrement de la base et la correction en fonction du temps, les tronçons qu’aucun contrôle ne couvre, et les fermetures des boucles avant et après.</translation></message>
<message><source>For models in which the checks are optional. The readings pass on unchanged.</source>
  <translation>Pour les modèles dans lesquels les contrôles sont facultatifs. Les lectures sont transmises sans modification.</translation></message>
<message><source>Names the pair of electrodes of each reading, as the checks name it.</source>
  <translation>Nomme la paire d’électrodes de chaque lecture, comme dans les contrôles.</translation></message>
<message><source>Names the crew of each reading, as the checks name it. When empty: a field called Crew, Team or the like.</source>
  <translation>Nomme l’équipe de chaque lecture, comme dans les contrôles. Si vide : un champ nommé Équipe, Opérateur ou équivalent.</translation></message>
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
<message><source>How the survey was walked. Gradient: each reading is the step from the station before. Fixed base: each is against a base, which may move. Leapfrog: steps whose sign alternates, starting with the true one. Towed dipole: a short dipole logged on the move.</source>
  <translation>La façon dont le levé a été parcouru. Gradient : chaque lecture est la différence avec la station précédente. Base fixe : chacune est prise par rapport à une base, qui peut être déplacée. Saute-mouton : des différences dont le signe alterne, en commençant par le vrai signe. Dipôle tracté : un dipôle court enregistré en mouvement.</translation></message>
<message><source>The distance between the electrodes of a towed dipole, in metres. The leading electrode is the positive one.</source>
  <translation>La distance entre les électrodes d’un dipôle tracté, en mètres. L’électrode de tête est l’électrode positive.</translation></message>
<message><source>Reads field books or logger files (CSV, TXT, DAT, XLSX or ODS) into a layer of measurements.</source>
  <translation>Lit des carnets de terrain ou des fichiers d’enregistreur (CSV, TXT, DAT, XLSX ou ODS) dans une couche de mesures.</translation></message>
<message><source>Columns and the layout are recognised by their values, units and headings, in many languages. Titles, remarks, decimal commas and a sheet for each day need no editing. Repeats in columns are averaged, and your other columns are kept. Where the file is ambiguous, the import stops and names the setting that decides.</source>
  <translation>Les colonnes et le dispositif sont reconnus à leurs valeurs, unités et en-têtes, dans de nombreuses langues. Titres, remarques, virgules décimales et une feuille par jour ne demandent aucune retouche. Les répétitions en colonnes sont moyennées, et vos autres colonnes sont gardées. Si le fichier est ambigu, l’import s’arrête et nomme le réglage qui tranche.</translation></message>
<message><source>Each book is read on its own, and they are joined by position: one place under two names is one station, and a name that recurs at another place gets its book's name before it.</source>
  <translation>Chaque carnet est lu séparément, puis ils sont réunis par la position : un même endroit sous deux noms est une seule station, et un nom qui revient à un autre endroit est précédé du nom de son carnet.</translation></message>
<message><source>Look at the report: it shows how each column was used, and plots each line. Do not trust the long trend of a towed dipole, because any electrode offset adds up along the line.</source>
  <translation>Regardez le rapport : il montre comment chaque colonne a été utilisée, et trace chaque ligne. Ne vous fiez pas à la tendance longue d’un dipôle tracté, car tout décalage des électrodes s’accumule le long de la ligne.</translation></message>
<message><source>A table with one row for each reading.</source>
  <translation>Un tableau avec une ligne par lecture.</translation></message>
<message><source>Further books, in the order of work. Formats and layouts may differ, but all eastings and northings must be in one CRS.</source>
  <translation>Les autres carnets, dans l’ordre du travail. Formats et dispositifs peuvent différer, mais toutes les coordonnées projetées doivent être dans un même SCR.</translation></message>
<message><source>Stations of different books are one if they lie within this many metres. When empty: about 6 m at the end of a line and 2 m or more along it, and less where stations are close.</source>
  <translation>Des stations de carnets différents n’en font qu’une si elles sont à moins de cette distance, en mètres. Si vide : environ 6 m au bout d’une ligne et 2 m ou plus le long de celle-ci, et moins là où les stations sont serrées.</translation></message>
<message><source>The CRS of eastings and northings, and of the output. Longitudes and latitudes need none.</source>
  <translation>Le SCR des coordonnées est et nord, et celui de la sortie. Les longitudes et les latitudes n’en ont pas besoin.</translation></message>
<message><source>Points named like the stations, such as GPX waypoints, or a table of names and coordinates in CRS, such as a GNSS receiver exports. Their positions take precedence.</source>
  <translation>Points nommés comme les stations, par exemple des waypoints GPX, ou table de noms et de coordonnées dans le SCR choisi, comme en exporte un récepteur GNSS. Leurs positions sont prioritaires.</translation></message>
<message><source>The field or column of STATIONS that holds the names. When empty: station, or name.</source>
  <translation>Le champ ou la colonne de STATIONS qui contient les noms. Si vide : station, ou name.</translation></message>
<message><source>One line for each reading, from the rear electrode to the front one, with dv_mv in mV, and its book and row. Tick exclude to set a reading aside.</source>
  <translation>Une ligne par lecture, de l’électrode arrière à l’électrode avant, avec dv_mv en mV, son carnet (book) et sa ligne (row). Cochez exclude pour écarter une lecture.</translation></message>
<message><source>Reads a table of positions and potentials, as surveys are published, into a layer of stations.</source>
  <translation>Lit un tableau de positions et de potentiels, tel qu’on publie les levés, dans une couche de stations.</translation></message>
<message><source>Columns are recognised as in a field book. With no headings, three columns of numbers are x, y and the potential in mV. The stations can be mapped, cut into profiles, or compared with another survey.</source>
  <translation>Les colonnes sont reconnues comme dans un carnet de terrain. Sans en-têtes, trois colonnes de nombres sont x, y et le potentiel en mV. Les stations peuvent être cartographiées, découpées en profils ou comparées à un autre levé.</translation></message>
<message><source>The values are taken as they stand, so they must share one zero. For raw readings, use “Import a field book”.</source>
  <translation>Les valeurs sont prises telles quelles : elles doivent donc avoir un même zéro. Pour des lectures brutes, utilisez « Importer un carnet de terrain ».</translation></message>
<message><source>If the same stations were measured on several dates, the date is added to the name of their line. Select one visit before you make a map.</source>
  <translation>Si les mêmes stations ont été mesurées à plusieurs dates, la date est ajoutée au nom de leur profil. Sélectionnez une seule campagne avant de faire une carte.</translation></message>
<message><source>A table with one row for each station (CSV, TXT, DAT, XYZ, XLSX or ODS).</source>
  <translation>Un tableau avec une ligne par station (CSV, TXT, DAT, XYZ, XLSX ou ODS).</translation></message>
<message><source>Points with station, sp_mv and sigma_mv, any line and elev_m, and your other columns.</source>
  <translation>Des points avec station, sp_mv et sigma_mv, line et elev_m s’ils existent, et vos autres colonnes.</translation></message>
<message><source>Puts readings that have no good coordinates on traverse lines that you drew or tracked.</source>
  <translation>Place les lectures sans bonnes coordonnées sur des lignes de cheminement que vous avez tracées ou enregistrées au GPS.</translation></message>
<message><source>Readings find their line by its name. They are placed by their chainage if they have one, by projection if they are points, and else evenly in row order. A first reading that is neither empty nor 0 is taken from the start of the line.</source>
  <translation>Les lectures retrouvent leur ligne par son nom. Elles sont placées selon leur chaînage si elles en ont un, par projection si ce sont des points, et sinon à pas régulier dans l’ordre du tableau. Une première lecture qui n’est ni vide ni égale à 0 est comptée depuis le début de la ligne.</translation></message>
<message><source>Draw each line in the direction that it was walked. Do not trust even placing where the spacing varied, or a tape's chainage on steep ground, which is longer than the line on the map.</source>
  <translation>Tracez chaque ligne dans le sens où elle a été parcourue. Ne vous fiez pas au placement à pas régulier là où l’espacement a varié, ni au chaînage au ruban en terrain raide, qui est plus long que la ligne sur la carte.</translation></message>
<message><source>The traverses. Features with one name are joined end to end.</source>
  <translation>Les cheminements. Les entités de même nom sont mises bout à bout.</translation></message>
<message><source>A table or points, with one row for each reading, in the order of the walk.</source>
  <translation>Une table ou des points, avec un enregistrement par lecture, dans l’ordre du parcours.</translation></message>
<message><source>How readings get their place on the line.</source>
  <translation>La façon dont les lectures sont placées sur la ligne.</translation></message>
<message><source>Scales each line's chainages so that the greatest falls at its end.</source>
  <translation>Met à l’échelle les chaînages de chaque ligne pour que le plus grand tombe à son extrémité.</translation></message>
<message><source>One line for each reading, from the rear electrode to the front one, with dv_mv in mV.</source>
  <translation>Une ligne par lecture, de l’électrode arrière à l’électrode avant, avec dv_mv en mV.</translation></message>
<message><source>Gives lines that cross or nearly meet a common station, so that they form loops.</source>
  <translation>Donne une station commune aux lignes qui se croisent ou se rejoignent presque, afin qu’elles forment des boucles.</translation></message>
<message><source>Both readings are split at the crossing in proportion to their lengths, and so are their variances. A fixed-base run is crossed where the rover walked, and gains an interpolated reading. Two stations that nearly meet are linked by a reading of 0.</source>
  <translation>Les deux lectures sont scindées au croisement au prorata de leurs longueurs, de même que leurs variances. Un parcours en base fixe est croisé là où l’électrode mobile est passée, et reçoit une lecture interpolée. Deux stations presque confondues sont reliées par une lecture de 0.</translation></message>
<message><source>The potential is taken to be linear between stations. Do not trust such a tie where it changes quickly: a measured tie is always better.</source>
  <translation>Le potentiel est supposé linéaire entre les stations. Ne vous fiez pas à un tel raccord là où il varie vite : un raccord mesuré vaut toujours mieux.</translation></message>
<message><source>The readings, as lines from the rear electrode to the front one.</source>
  <translation>Les lectures, sous forme de lignes allant de l’électrode arrière à l’électrode avant.</translation></message>
<message><source>Lines that come this close, in ground metres, are tied. When empty: 2 m, or a quarter of a typical step if that is less.</source>
  <translation>Les lignes qui s’approchent à cette distance, en mètres sur le terrain, sont raccordées. Si vide : 2 m, ou le quart d’un pas typique si c’est moins.</translation></message>
<message><source>Ties only the crossings between disconnected parts. A connected survey passes on unchanged.</source>
  <translation>Ne raccorde que les croisements entre parties disjointes. Un levé d’un seul tenant passe sans changement.</translation></message>
<message><source>All the readings as straight lines, with var_factor holding each one's share of variance.</source>
  <translation>Toutes les lectures sous forme de lignes droites, var_factor contenant la part de variance de chacune.</translation></message>
<message><source>A point for each tie, with its two lines, their books and rows, and the gap in metres.</source>
  <translation>Un point par raccord, avec ses deux lignes, leurs carnets et numéros de ligne, et l’écart en mètres.</translation></message>
<message><source>Lays out the SP map for a report or a paper, as a PDF, an SVG or a 300 dpi PNG with real text.</source>
  <translation>Met en page la carte de PS pour un rapport ou un article, en PDF, en SVG ou en PNG à 300 ppp, avec du vrai texte.</translation></message>
<message><source>The sheet has the map over a hillshade, labelled contours, the stations and the reference, a colour bar, coordinates, a scale bar, a north arrow, the CRS and the contour interval. Negative contours are dashed, so it reads in greyscale too. The layers may be in any CRS.</source>
  <translation>La feuille porte la carte sur un ombrage, des isolignes cotées, les stations et la référence, une barre de couleurs, les coordonnées, une échelle, le nord, le SCR et l’équidistance. Les isolignes négatives sont en tirets : elle se lit donc aussi en niveaux de gris. Les couches peuvent être dans n’importe quel SCR.</translation></message>
<message><source>On the desktop it stays in the project as a print layout, under Project → Layouts. Its layers are copies, in an unticked group of the same name. The colour bar does not follow later changes to them.</source>
  <translation>Dans QGIS Desktop, elle reste dans le projet, sous Projet → Mises en page. Ses couches sont des copies, dans un groupe décoché du même nom. La barre de couleurs ne suit pas leurs modifications ultérieures.</translation></message>
<message><source>Potentials in mV, or depth slices. If its style is singleband pseudocolour, the sheet keeps that band and those colours.</source>
  <translation>Des potentiels en mV, ou des tranches de profondeur. Si son style est en pseudo-couleur à bande unique, la carte garde cette bande et ces couleurs.</translation></message>
<message><source>Points to mark. Where they would merge on paper, only some are drawn, and the sheet says so.</source>
  <translation>Les points à marquer. Là où ils se confondraient sur le papier, seuls certains sont dessinés, et la feuille le dit.</translation></message>
<message><source>Lines with their level in sp_mv, level or elev. When empty, they are drawn from the raster, as a temporary layer that a saved project does not keep.</source>
  <translation>Des lignes avec leur niveau dans sp_mv, level ou elev. Si vide : elles sont tracées d’après le raster, dans une couche temporaire qu’un projet enregistré ne conserve pas.</translation></message>
<message><source>A raster of elevations, for the hillshade.</source>
  <translation>Un raster d’altitudes, pour l’ombrage.</translation></message>
<message><source>It is printed as typed. When empty: the name of the raster.</source>
  <translation>Il est imprimé tel quel. Si vide : le nom du raster.</translation></message>
<message><source>The journal sizes are as tall as the map needs. A sheet of paper is turned to suit the map.</source>
  <translation>Les formats de revue ont la hauteur qu’exige la carte. Une feuille de papier est orientée selon la carte.</translation></message>
<message><source>The name of the station to mark. When empty: those that “Adjust network” held fixed, or else the only one whose sp_mv and sigma_mv are both 0.</source>
  <translation>Le nom de la station à marquer. Si vide : celles que la compensation du réseau a tenues fixes, sinon la seule dont sp_mv et sigma_mv valent tous deux 0.</translation></message>
<message><source>In mV, for contours drawn from the raster. When empty: a round number.</source>
  <translation>En mV, pour les isolignes tracées d’après le raster. Si vide : un nombre rond.</translation></message>
<message><source>Untick it for a batch. A layout that is already there is never replaced.</source>
  <translation>Décochez pour un traitement par lot. Une mise en page existante n’est jamais remplacée.</translation></message>
<message><source>A PDF, SVG or PNG file, by its extension.</source>
  <translation>Un fichier PDF, SVG ou PNG, selon son extension.</translation></message>
<message><source>Plots the potential with its errors, and the terrain, against distance, as a PDF, an SVG or a 300 dpi PNG with real text.</source>
  <translation>Trace le potentiel avec ses erreurs, et le relief, en fonction de la distance, en PDF, en SVG ou en PNG à 300 ppp, avec du vrai texte.</translation></message>
<message><source>It takes profiles, or stations, whose lines are plotted in the order of their stations. The bands reach two standard errors either way. A curve is broken where stations are missing.</source>
  <translation>Il prend des profils, ou des stations, dont les lignes sont tracées dans l’ordre de leurs stations. Les bandes couvrent deux erreurs types de chaque côté. Une courbe s’interrompt là où des stations manquent.</translation></message>
<message><source>A last panel has the potential against elevation. Where rain sinks to a water table, the potential falls with height along a straight line. Where it rises with height, or leaves that line, look for a hydrothermal zone.</source>
  <translation>Un dernier panneau donne le potentiel en fonction de l’altitude. Là où la pluie s’infiltre jusqu’à une nappe, le potentiel décroît linéairement avec l’altitude. Là où il croît avec elle, ou quitte cette droite, cherchez une zone hydrothermale.</translation></message>
<message><source>Profiles, or stations with a field line. Elevations and sigma_mv are used if known.</source>
  <translation>Des profils, ou des stations avec un champ line. Les altitudes et sigma_mv sont utilisés s’ils sont connus.</translation></message>
<message><source>Otherwise up to eight profiles share one plot. A PDF has a page for each plot, and an SVG or PNG holds the first eight.</source>
  <translation>Sinon, jusqu’à huit profils partagent un graphique. Un PDF a une page par graphique, et un SVG ou un PNG contient les huit premiers.</translation></message>
<message><source>It needs elevations that differ.</source>
  <translation>Il faut des altitudes qui diffèrent.</translation></message>
<message><source>It is printed as typed. When empty: the name of the profile or of the layer.</source>
  <translation>Il est imprimé tel quel. Si vide : le nom du profil ou de la couche.</translation></message>
<message><source>Reads field books, corrects their drift, ties them and maps them, in one run.</source>
  <translation>Lit des carnets de terrain, corrige leur dérive, les raccorde et les cartographie, en une seule exécution.</translation></message>
<message><source>Only the files and the CRS of their coordinates are needed. Without tip-to-tip checks, no drift is removed. Where the survey would fall into parts, lines are tied where they cross.</source>
  <translation>Seuls les fichiers et le SCR de leurs coordonnées sont nécessaires. Sans contrôles pointe à pointe, aucune dérive n’est retirée. Si le levé devait se séparer en parties, les lignes sont raccordées là où elles se croisent.</translation></message>
<message><source>Read the report before you trust the map. To set more, run the steps one by one, or open this model in the designer from its right-click menu.</source>
  <translation>Lisez le rapport avant de vous fier à la carte. Pour plus de réglages, exécutez les étapes une à une, ou ouvrez ce modèle dans le modeleur depuis son menu contextuel.</translation></message>
<message><source>Takes a profile from a map along each drawn line, and fits buried bodies to it.</source>
  <translation>Extrait d’une carte un profil le long de chaque ligne tracée, et y ajuste des corps enfouis.</translation></message>
<message><source>Draw each line across the middle of an anomaly, and well past it on both sides.</source>
  <translation>Tracez chaque ligne par le milieu d’une anomalie, en la dépassant largement des deux côtés.</translation></message>
<message><source>Do not trust a depth where few stations lie near the line: the map is only interpolated there.</source>
  <translation>Ne vous fiez pas à une profondeur là où peu de stations sont proches de la ligne : la carte n’y est qu’interpolée.</translation></message>
<message><source>Gathers the stations near one drawn line, and inverts them for current sources.</source>
  <translation>Rassemble les stations proches d’une ligne tracée et les inverse en sources de courant.</translation></message>
<message><source>The section is laid on the map beside the line. Its sources are listed, and tested against the noise.</source>
  <translation>La coupe est posée sur la carte à côté de la ligne. Ses sources sont listées, et testées face au bruit.</translation></message>
<message><source>It takes the ground as unchanging across the line. Do not trust depths under a small, round anomaly.</source>
  <translation>La méthode suppose le terrain invariant perpendiculairement à la ligne. Ne vous fiez pas aux profondeurs sous une petite anomalie ronde.</translation></message>
<message><source>Maps the stations, and finds their sources in three dimensions under the terrain.</source>
  <translation>Cartographie les stations, et trouve leurs sources en trois dimensions sous le relief.</translation></message>
<message><source>The sources are listed with their limits, and tested against the noise. The depth slices show the current around them.</source>
  <translation>Les sources sont listées avec leurs limites, et testées face au bruit. Les tranches de profondeur montrent le courant autour d’elles.</translation></message>
<message><source>Do not trust what the list does not confirm, or currents computed with a guessed resistivity.</source>
  <translation>Ne vous fiez pas à ce que la liste ne confirme pas, ni aux courants calculés avec une résistivité supposée.</translation></message>
<message><source>Turns readings between stations into one consistent potential per station, with its standard error.</source>
  <translation>Transforme les lectures entre stations en un potentiel cohérent par station, avec son erreur type.</translation></message>
<message><source>Each line is one reading in mV: the potential at its end (front) minus that at its start (rear). Closure errors are spread over the loops. Stations are known by name or, without names, by ends that meet. The limit is 5 million readings.</source>
  <translation>Chaque ligne est une lecture en mV : le potentiel à sa fin (avant) moins celui à son début (arrière). Les écarts de fermeture sont répartis sur les boucles. Les stations sont identifiées par leur nom ou, à défaut, par les extrémités qui se rejoignent. La limite est de 5 millions de lectures.</translation></message>
<message><source>With every method the closures are tested against the noise, and the report lists what to measure again. Least squares is the safe choice. Robust also resists bad readings and needs no tuning. The smooth methods of Minsley and others (2008) also ask for a smooth potential: they help on gentle ground and shave real anomalies on rough ground.</source>
  <translation>Quelle que soit la méthode, les écarts de fermeture sont comparés au bruit, et le rapport liste les mesures à refaire. Les moindres carrés sont le choix sûr. La méthode robuste résiste en plus aux mauvaises lectures et ne demande aucun réglage. Les méthodes de lissage de Minsley et al. (2008) imposent en plus un potentiel lisse : elles aident en terrain peu contrasté et écrêtent de vraies anomalies en terrain très contrasté.</translation></message>
<message><source>Two electrodes never match, and their offset adds up along a line. Where the loops show offsets, they are removed and listed. Station errors are relative to the reference. They include what is unknown about those offsets, and they widen where a reading is suspect or the noise is estimated from few loops.</source>
  <translation>Deux électrodes ne sont jamais identiques, et leur décalage se cumule le long d’une ligne. Lorsque les boucles montrent des décalages, ils sont retirés et listés. Les erreurs des stations sont relatives à la référence. Elles incluent ce qui reste inconnu de ces décalages, et s’élargissent là où une lecture est suspecte ou lorsque le bruit est estimé sur peu de boucles.</translation></message>
<message><source>Do not trust a reading that is in no loop: nothing checks it, and an error in it shifts every station beyond. Nor trust the tilt of a grid walked one way: an offset closes all its loops, and is not in the errors. Drift within a line is not in them either, so correct it first. Disconnected parts each get their own zero.</source>
  <translation>Ne vous fiez pas à une lecture hors de toute boucle : rien ne la contrôle, et son erreur décale toutes les stations suivantes. Ne vous fiez pas non plus à l’inclinaison d’une grille parcourue dans un seul sens : un décalage ferme toutes ses boucles et ne figure pas dans les erreurs. La dérive au sein d’une ligne n’y figure pas non plus : corrigez-la d’abord. Les parties non reliées reçoivent chacune leur propre zéro.</translation></message>
<message><source>Lines from the rear electrode to the front one. A line of many vertices is one reading between its ends.</source>
  <translation>Lignes allant de l’électrode arrière à l’électrode avant. Une ligne à plusieurs sommets est une seule lecture entre ses extrémités.</translation></message>
<message><source>The reading, front minus rear, in mV. Features without one are skipped and counted.</source>
  <translation>La lecture, avant moins arrière, en mV. Les entités qui n’en ont pas sont ignorées et comptées.</translation></message>
<message><source>Least squares fits the readings alone. Smooth L2 and smooth L1 also penalise roughness along the lines; L1 resists bad readings. Robust sets bad readings aside, and smooths only as far as the data themselves justify.</source>
  <translation>Les moindres carrés n’ajustent que les lectures. Le lissage L2 et le lissage L1 pénalisent aussi la rugosité le long des lignes ; L1 résiste aux mauvaises lectures. La méthode robuste écarte les mauvaises lectures et ne lisse qu’autant que les données elles-mêmes le justifient.</translation></message>
<message><source>The name of the station whose potential is held. When empty: the rear station of the first reading.</source>
  <translation>Le nom de la station dont le potentiel est fixé. Si vide : la station arrière de la première lecture.</translation></message>
<message><source>The potential of the reference station, in mV.</source>
  <translation>Le potentiel de la station de référence, en mV.</translation></message>
<message><source>Polygons such as a lake or the sea. The stations in each share one potential.</source>
  <translation>Polygones tels qu’un lac ou la mer. Les stations de chacun partagent un même potentiel.</translation></message>
<message><source>By default, offsets are removed only if they explain the closures far better than noise or bad readings do. The last two choices always solve for them, and give wide errors where the loops cannot measure them.</source>
  <translation>Par défaut, les décalages ne sont retirés que s’ils expliquent les fermetures bien mieux que le bruit ou de mauvaises lectures. Les deux derniers choix les calculent toujours, et donnent de larges erreurs là où les boucles ne peuvent les mesurer.</translation></message>
<message><source>The name of the pair of electrodes that took each reading. Without one, each line may have its own offset.</source>
  <translation>Le nom de la paire d’électrodes qui a pris chaque lecture. À défaut, chaque ligne peut avoir son propre décalage.</translation></message>
<message><source>Points whose potential is known, matched by their station field or else by position. If the station of that name lies elsewhere, the position decides, with a warning. The points replace the default reference and are taken as exact.</source>
  <translation>Points dont le potentiel est connu, appariés par leur champ station ou sinon par leur position. Si la station de ce nom se trouve ailleurs, la position l’emporte, avec un avertissement. Ces points remplacent la référence par défaut et sont tenus pour exacts.</translation></message>
<message><source>The known potential, in mV.</source>
  <translation>Le potentiel connu, en mV.</translation></message>
<message><source>As measured, each rover reading stands alone and a closure falls on the tie readings. Spreading shares it among all the stations walked, which suits an error that grows with time.</source>
  <translation>Avec « Tels que mesurés », chaque lecture de l’électrode mobile est indépendante et l’écart de fermeture porte sur les lectures de raccord. La répartition le partage entre toutes les stations parcourues, ce qui convient à une erreur qui croît avec le temps.</translation></message>
<message><source>For the smooth methods: smooth until the misfit is what the noise would give, stop at the corner of the L-curve, or use the given λ.</source>
  <translation>Pour les méthodes de lissage : lisser jusqu’à ce que l’écart d’ajustement soit celui que donnerait le bruit, s’arrêter au coude de la courbe en L, ou utiliser le λ indiqué.</translation></message>
<message><source>The weight of roughness against misfit, in m⁴/mV². 0 means no smoothing.</source>
  <translation>Le poids de la rugosité face à l’écart d’ajustement, en m⁴/mV². 0 signifie aucun lissage.</translation></message>
<message><source>Multiplies the target misfit. Above 1 smooths more.</source>
  <translation>Multiplie l’écart d’ajustement cible. Au-dessus de 1, le lissage est plus fort.</translation></message>
<message><source>For the smooth methods: the mean of six solutions, with 2/3, 1 and 1.5 times the noise and 1 and 1.5 times the target misfit. Their range is written to sp_min and sp_max.</source>
  <translation>Pour les méthodes de lissage : la moyenne de six solutions, avec 2/3, 1 et 1,5 fois le bruit, et 1 et 1,5 fois l’écart d’ajustement cible. Leurs extrêmes sont écrits dans sp_min et sp_max.</translation></message>
<message><source>Points with station, line, sp_mv, sigma_mv (standard error), elev_m, part, sigma_rel (the standard error against the mean of the part), and fixed (1 for a reference or a known potential).</source>
  <translation>Des points avec station, line, sp_mv, sigma_mv (erreur type), elev_m, part, sigma_rel (l’erreur type par rapport à la moyenne de la partie) et fixed (1 pour une référence ou un potentiel connu).</translation></message>
<message><source>The readings with offset_mv (what the electrodes added; NULL if none was removed), resid_mv (read minus offset minus adjusted), std_resid, redundancy (0 for a reading that nothing checks), suspect, and its cause and reason. A reading whose exclude is 1 takes no part, and still gets its resid_mv.</source>
  <translation>Les lectures avec offset_mv (ce que les électrodes ont ajouté ; NULL si rien n’a été retiré), resid_mv (lue moins décalage moins compensée), std_resid, redundancy (0 pour une lecture que rien ne contrôle), suspect, ainsi que cause et reason. Une lecture dont exclude vaut 1 ne participe pas, mais reçoit son resid_mv.</translation></message>
<message><source>One line for each independent loop, with closure_mv as read, offset_mv (the part of it that offsets explain), expect_mv (one standard deviation from noise), readings and length_m.</source>
  <translation>Une ligne par boucle indépendante, avec closure_mv telle que lue, offset_mv (la part qu’expliquent les décalages), expect_mv (un écart type dû au bruit), readings et length_m.</translation></message>
<message><source>Gives the change in potential since an earlier survey, with its error, at the stations that both have.</source>
  <translation>Donne la variation du potentiel depuis un levé antérieur, avec son erreur, aux stations communes aux deux.</translation></message>
<message><source>Stations are matched by position, one to one. The surveys' zeros differ, so the difference that most stations share is removed, in each connected part. The error joins those of both surveys with any scatter that they leave unexplained. The output can be gridded as it is, and then maps the change.</source>
  <translation>Les stations sont appariées une à une par leur position. Les zéros des levés diffèrent : la différence commune à la plupart des stations est donc retirée, dans chaque partie connexe. L’erreur réunit celles des deux levés et la dispersion qu’elles n’expliquent pas. La sortie peut être interpolée telle quelle, et donne alors la carte de la variation.</translation></message>
<message><source>One unchanged station in twenty may be marked by chance, and along tied lines such marks come in runs. Do not trust a lone mark. A change that covers most of a part is taken for its zero, unless you give a stable area.</source>
  <translation>Une station inchangée sur vingt peut être marquée par hasard, et le long de lignes raccordées ces marques se suivent. Ne vous fiez pas à une marque isolée. Une variation qui couvre l’essentiel d’une partie est prise pour son zéro, sauf si vous donnez une zone stable.</translation></message>
<message><source>The stations of the later survey.</source>
  <translation>Les stations du levé le plus récent.</translation></message>
<message><source>The stations of the earlier survey, in any CRS. Their names do not matter.</source>
  <translation>Les stations du levé antérieur, dans n’importe quel SCR. Leurs noms sont sans importance.</translation></message>
<message><source>The earlier potential, in mV.</source>
  <translation>Le potentiel antérieur, en mV.</translation></message>
<message><source>Stations match if they lie within this many metres. When empty: half the station spacing up to 10 m, or more if the positions scatter.</source>
  <translation>Des stations sont appariées si elles sont à moins de cette distance, en mètres. Si vide : la moitié du pas des stations, jusqu’à 10 m, ou plus si les positions sont dispersées.</translation></message>
<message><source>Polygons of ground that is known not to have changed. The zeros are matched there.</source>
  <translation>Des polygones de terrain dont on sait qu’il n’a pas changé. Les zéros y sont accordés.</translation></message>
<message><source>The matched stations with change_mv (later less earlier), its standard error sigma_mv, changed (1 outside the 95% limits), and the earlier station's name, before_mv and gap_m.</source>
  <translation>Les stations appariées avec change_mv (récent moins antérieur), son erreur type sigma_mv, changed (1 hors des limites à 95 %), ainsi que le nom de la station antérieure, before_mv et gap_m.</translation></message>
<message><source>Interpolates the potentials of stations into a coloured raster with contours.</source>
  <translation>Interpole les potentiels des stations en un raster en couleurs avec des isolignes.</translation></message>
<message><source>Minimum curvature suits most surveys. Kriging fits a variogram and can give an error raster. Linear joins the stations with flat triangles and never overshoots. Repeated points are averaged. The limit is 36 million cells.</source>
  <translation>La courbure minimale convient à la plupart des levés. Le krigeage ajuste un variogramme et peut donner un raster d’erreur. La méthode linéaire relie les stations par des triangles plans et ne dépasse jamais leurs valeurs. Les points répétés sont moyennés. La limite est de 36 millions de cellules.</translation></message>
<message><source>Do not trust the map between lines: an anomaly narrower than the gap can be missed or stretched. Cells far from every station are left blank.</source>
  <translation>Ne vous fiez pas à la carte entre les lignes : une anomalie plus étroite que leur intervalle peut être manquée ou étirée. Les cellules éloignées de toute station restent vides.</translation></message>
<message><source>Points with a potential, such as the stations of an adjusted network.</source>
  <translation>Points avec un potentiel, par exemple les stations d’un réseau compensé.</translation></message>
<message><source>The potential to map, in mV.</source>
  <translation>Le potentiel à cartographier, en mV.</translation></message>
<message><source>How the potential is carried between stations.</source>
  <translation>La façon dont le potentiel est interpolé entre les stations.</translation></message>
<message><source>In ground metres. When empty: about a quarter of the station spacing.</source>
  <translation>En mètres sur le terrain. Si vide : environ le quart de l’espacement des stations.</translation></message>
<message><source>In ground metres. When empty, the usual gaps between lines are filled and the widest are left blank. 0 blanks nothing.</source>
  <translation>En mètres sur le terrain. Si vide, les intervalles habituels entre les lignes sont remplis et les plus larges restent vides. 0 ne masque rien.</translation></message>
<message><source>In mV. When empty: a round number that gives about 12 to 25 levels.</source>
  <translation>En mV. Si vide : un nombre rond qui donne environ 12 à 25 niveaux.</translation></message>
<message><source>From 0, a stiff plate that can overshoot between lines, to 1, a membrane that never does.</source>
  <translation>De 0, une plaque rigide qui peut dépasser les valeurs mesurées entre les lignes, à 1, une membrane qui ne le fait jamais.</translation></message>
<message><source>The stations' standard errors, for the error raster. When empty: sigma_mv, if the field mapped is sp_mv, resid_mv or change_mv.</source>
  <translation>Les erreurs types des stations, pour le raster d’erreur. Si vide : sigma_mv, lorsque le champ cartographié est sp_mv, resid_mv ou change_mv.</translation></message>
<message><source>The area to map. When empty: the stations and a margin. A few stations that lie far from all the others are named and left out, unless this area holds them.</source>
  <translation>La zone à cartographier. Si vide : les stations et une marge. Quelques stations éloignées de toutes les autres sont signalées et écartées, sauf si cette zone les contient.</translation></message>
<message><source>The colours pale towards the map's edge, and the values stay as they are. The fading is kept in a .msk file beside the map. Without that file, the map is drawn with no fading.</source>
  <translation>Les couleurs pâlissent vers le bord de la carte, sans que les valeurs changent. L’estompage est conservé dans un fichier .msk à côté de la carte. Sans ce fichier, la carte est dessinée sans estompage.</translation></message>
<message><source>A compressed GeoTIFF in mV, with no-data where it is blank.</source>
  <translation>Un GeoTIFF compressé en mV, avec la valeur NoData là où il est vide.</translation></message>
<message><source>The standard error of the kriged map, in mV. It includes the stations' own errors. Tied stations share those with their neighbours, so more stations do not average them out.</source>
  <translation>L’erreur type de la carte krigée, en mV. Elle inclut les erreurs propres des stations. Des stations raccordées les partagent avec leurs voisines : en multiplier le nombre ne les réduit donc pas.</translation></message>
<message><source>Lines with their level in sp_mv.</source>
  <translation>Lignes avec leur niveau dans sp_mv.</translation></message>
<message><source>Fits and removes the change of SP with elevation, or a regional plane or quadratic.</source>
  <translation>Ajuste et retire la variation de la polarisation spontanée (PS) avec l’altitude, ou une tendance régionale plane ou quadratique.</translation></message>
<message><source>The fit is robust: stations far from the trend are set aside. The gradient's standard error allows for the errors that neighbouring stations share. To map what is left, grid DETRENDED.</source>
  <translation>L’ajustement est robuste : les stations éloignées de la tendance sont écartées. L’erreur type du gradient tient compte des erreurs que partagent les stations voisines. Pour cartographier ce qui reste, interpolez DETRENDED.</translation></message>
<message><source>Do not trust a fit that includes a broad anomaly, such as the hydrothermal zone of a volcano. Limit it to an area that has only the trend.</source>
  <translation>Ne vous fiez pas à un ajustement qui englobe une anomalie étendue, comme la zone hydrothermale d’un volcan. Limitez-le à une zone qui ne contient que la tendance.</translation></message>
<message><source>Stations with their potentials.</source>
  <translation>Stations avec leurs potentiels.</translation></message>
<message><source>A straight line against elevation, or a surface against position.</source>
  <translation>Une droite en fonction de l’altitude, ou une surface en fonction de la position.</translation></message>
<message><source>Polygons. Only the stations in them are fitted, and the trend is removed from all.</source>
  <translation>Polygones. Seules les stations qu’ils contiennent servent à l’ajustement, et la tendance est retirée de toutes.</translation></message>
<message><source>The stations with trend_mv and resid_mv, the potential less the trend. Their sp_mv is unchanged.</source>
  <translation>Les stations avec trend_mv et resid_mv, le potentiel moins la tendance. Leur sp_mv est inchangé.</translation></message>
<message><source>The stations with the residual as their sp_mv, and the potential before in raw_mv.</source>
  <translation>Les stations avec le résidu pour sp_mv, et le potentiel d’origine dans raw_mv.</translation></message>
<message><source>Writes a survey of an imaginary volcano, with its terrain and its true potentials, for trying the other algorithms.</source>
  <translation>Écrit le levé d’un volcan imaginaire, avec son relief et ses potentiels vrais, pour essayer les autres algorithmes.</translation></message>
<message><source>There are about 500 readings with 2 mV of noise, on seven winding traverses. They come as a layer, and as a fixed-base field book with electrode drift and its tip-to-tip checks (EPSG:32620). A line crosses a buried sphere, 130 m deep.</source>
  <translation>Il y a environ 500 lectures avec 2 mV de bruit, sur sept cheminements sinueux. Elles sont fournies en couche, et en carnet à base fixe avec une dérive des électrodes et ses contrôles pointe à pointe (EPSG:32620). Une ligne passe sur une sphère enfouie à 130 m de profondeur.</translation></message>
<message><source>The same readings also come as seven daily books that each number from 1, with one blunder to find. A table of potentials from a year later has a new 60 mV high. The data are generated: expect your own to be less tidy.</source>
  <translation>Les mêmes lectures sont aussi fournies en sept carnets journaliers, chacun numéroté à partir de 1, avec une faute à trouver. Un tableau de potentiels pris un an plus tard montre un nouveau maximum de 60 mV. Les données sont générées : attendez-vous à ce que les vôtres soient moins nettes.</translation></message>
<message><source>Another number gives other traverses and other noise on the same volcano.</source>
  <translation>Un autre nombre donne d’autres cheminements et un autre bruit sur le même volcan.</translation></message>
<message><source>The folder for the files. Files of an earlier sample in it are replaced, and no others.</source>
  <translation>Le dossier des fichiers. Ceux d’un exemple précédent y sont remplacés, et aucun autre.</translation></message>
<message><source>Ranks the new readings between existing stations that would most reduce the stations' errors.</source>
  <translation>Classe les nouvelles lectures entre stations existantes qui réduiraient le plus les erreurs des stations.</translation></message>
<message><source>Ties that join disconnected parts come first. Each later tie is chosen as if the earlier ones had been measured, and its gain is the share of the remaining mean variance that it removes. A repeat of an existing reading can be the best choice.</source>
  <translation>Les raccords qui joignent des parties non reliées viennent en premier. Chaque raccord suivant est choisi comme si les précédents avaient été mesurés, et son gain est la part de la variance moyenne restante qu’il élimine. Répéter une lecture existante peut être le meilleur choix.</translation></message>
<message><source>On a grid walked one way, no loop sees an offset between the electrodes. The log then names a walk in reverse that would measure it, with a warning if the mean reading suggests one. The ties measure it too, if each is taken from rear to front with the survey's own electrodes.</source>
  <translation>Sur une grille parcourue dans un seul sens, aucune boucle ne voit un décalage entre les électrodes. Le journal indique alors un parcours en sens inverse qui le mesurerait, avec un avertissement si la lecture moyenne en suggère un. Les raccords le mesurent aussi, si chacun est pris de rear vers front avec les électrodes du levé.</translation></message>
<message><source>Do not trust a tie to be walkable: cliffs and rivers are unknown here. Above 1,500 stations the search is approximate, but each stated gain is exact.</source>
  <translation>Ne comptez pas sur un raccord pour être praticable à pied : les falaises et les rivières ne sont pas connues ici. Au-delà de 1 500 stations, la recherche est approchée, mais chaque gain annoncé est exact.</translation></message>
<message><source>The readings made so far, as lines from the rear electrode to the front one.</source>
  <translation>Les lectures déjà faites, sous forme de lignes allant de l’électrode arrière à l’électrode avant.</translation></message>
<message><source>The reading in mV. Only the mean of the readings matters here.</source>
  <translation>La lecture en mV. Seule la moyenne des lectures compte ici.</translation></message>
<message><source>How many ties to list.</source>
  <translation>Le nombre de raccords à lister.</translation></message>
<message><source>The longest tie, in ground metres. When empty: five typical readings, or the longest reading if that is more.</source>
  <translation>Le raccord le plus long, en mètres sur le terrain. Si vide : cinq fois la longueur d’une lecture typique, ou celle de la plus longue lecture si c’est plus.</translation></message>
<message><source>The station that errors are relative to. When empty: the rear station of the first reading.</source>
  <translation>La station à laquelle les erreurs sont rapportées. Si vide : la station arrière de la première lecture.</translation></message>
<message><source>Lines with rear, front, rank, length_m and gain_pct, which is NULL for a tie that joins two parts.</source>
  <translation>Lignes avec rear, front, rank, length_m et gain_pct, qui vaut NULL pour un raccord reliant deux parties.</translation></message>
<message><source>The readings of the walk in reverse, with rear, front and step. It is empty if the loops already measure an offset.</source>
  <translation>Les lectures du parcours en sens inverse, avec rear, front et step. La couche est vide si les boucles mesurent déjà un décalage.</translation></message>
<message><source>Takes a profile along each line, from a map or from the stations near the line.</source>
  <translation>Extrait un profil le long de chaque ligne, à partir d’une carte ou des stations proches de la ligne.</translation></message>
<message><source>Lines may bend. Stations are moved square onto the line, and offset_m says how far. Stations that were surveyed on two dates give one profile for each date.</source>
  <translation>Les lignes peuvent être coudées. Les stations sont projetées orthogonalement sur la ligne, et offset_m donne leur écart. Des stations levées à deux dates donnent un profil par date.</translation></message>
<message><source>A map is smooth between its stations, so its samples are not independent readings: the limits of a fit come out too narrow, and sources too deep. Where the line follows a traverse, use the stations.</source>
  <translation>Une carte est lisse entre ses stations, ses échantillons ne sont donc pas des lectures indépendantes : les bornes d’un ajustement ressortent trop étroites, et les sources trop profondes. Là où la ligne suit un cheminement, utilisez les stations.</translation></message>
<message><source>Lines drawn across the anomalies. Distance runs from the first vertex.</source>
  <translation>Lignes tracées en travers des anomalies. La distance est comptée à partir du premier sommet.</translation></message>
<message><source>A map of the potential in mV.</source>
  <translation>Une carte du potentiel en mV.</translation></message>
<message><source>Metres between samples of the map. When empty: its cell size.</source>
  <translation>Distance en mètres entre les échantillons de la carte. Si vide : sa taille de cellule.</translation></message>
<message><source>Points with potentials.</source>
  <translation>Points avec des potentiels.</translation></message>
<message><source>The full width in metres, half on each side. When empty: up to four station spacings.</source>
  <translation>La largeur totale en mètres, moitié de chaque côté. Si vide : jusqu’à quatre fois l’espacement des stations.</translation></message>
<message><source>Points on the lines, with profile, dist_m, sp_mv and, if known, elev_m.</source>
  <translation>Points sur les lignes, avec profile, dist_m, sp_mv et, si l’altitude est connue, elev_m.</translation></message>
<message><source>Fits spheres, cylinders or inclined sheets to each profile, with 95% limits.</source>
  <translation>Ajuste des sphères, des cylindres ou des plaques inclinées à chaque profil, avec des bornes à 95 %.</translation></message>
<message><source>It needs no starting values, and it uses the stations' elevations. Depth is measured from the ground above the body to its centre, or to the top of a vertical cylinder.</source>
  <translation>L’ajustement ne demande pas de valeurs initiales et utilise les altitudes des stations. La profondeur est mesurée depuis le sol à l’aplomb du corps jusqu’à son centre, ou jusqu’au sommet d’un cylindre vertical.</translation></message>
<message><source>The limits allow for correlated noise, for samples of a map, and for all the models that fit. Do not trust them for a body that is far from ideal or lies off the line, or whose anomaly is cut off at an end of the line. A potential that follows the terrain is fitted with the background.</source>
  <translation>Les limites tiennent compte du bruit corrélé, des échantillons d’une carte et de tous les modèles qui s’ajustent. Ne vous y fiez pas pour un corps loin d’être idéal ou situé hors de la ligne, ni si son anomalie est tronquée à un bout de la ligne. Un potentiel qui suit le relief est ajusté avec le fond.</translation></message>
<message><source>Each source is tested against correlated noise and the terrain, with spikes and steps left out. If none passes, the result is that nothing stands out from the noise.</source>
  <translation>Chaque source est testée face au bruit corrélé et au relief, pics et sauts écartés. Si aucune ne passe, le résultat est que rien ne se détache du bruit.</translation></message>
<message><source>The kind of body. The best of all is the likeliest, and the limits then span its rivals too.</source>
  <translation>Le type de corps. Le meilleur de tous est le plus vraisemblable, et les limites couvrent alors aussi ses rivaux.</translation></message>
<message><source>From 1 to 4. With 0, a body is added only while the data clearly need it.</source>
  <translation>De 1 à 4. Avec 0, un corps n’est ajouté que tant que les données l’exigent nettement.</translation></message>
<message><source>What is fitted besides the bodies. Choose none only if the zero is far from them all.</source>
  <translation>Ce qui est ajusté en plus des corps. Ne choisissez « aucun » que si le zéro est loin de tous les corps.</translation></message>
<message><source>A point for each body, with model, dist_m, depth_m, shape_q, angle_deg, moment, halflen_m, rms_mv and limits such as depth_lo and depth_hi. A doubtful source has doubt = 1, and the reason in note.</source>
  <translation>Un point par corps, avec model, dist_m, depth_m, shape_q, angle_deg, moment, halflen_m, rms_mv et des bornes telles que depth_lo et depth_hi. Une source douteuse a doubt = 1, et la raison dans note.</translation></message>
<message><source>Reads potentials against distance from a CSV, TXT, DAT, XLSX or ODS file.</source>
  <translation>Lit des potentiels en fonction de la distance dans un fichier CSV, TXT, DAT, XLSX ou ODS.</translation></message>
<message><source>Two columns of numbers need no headings: distance comes first. A line or profile column separates several profiles. Rows are sorted by distance, and repeats, gaps and rows out of order are named in warnings.</source>
  <translation>Deux colonnes de nombres se passent d’en-têtes : la distance vient en premier. Une colonne line ou profile sépare plusieurs profils. Les points sont triés par distance, et les répétitions, les lacunes et les points dans le désordre sont signalés par des avertissements.</translation></message>
<message><source>If the same stations were measured on several dates, each visit becomes a profile of its own. A title between blocks of rows starts a new profile too.</source>
  <translation>Si les mêmes stations ont été mesurées à plusieurs dates, chaque campagne devient un profil distinct. Un titre entre deux blocs de lignes ouvre aussi un nouveau profil.</translation></message>
<message><source>Check the log for the columns that were taken. Distances must be horizontal, not along the slope.</source>
  <translation>Vérifiez dans le journal quelles colonnes ont été retenues. Les distances doivent être horizontales, et non mesurées suivant la pente.</translation></message>
<message><source>The file, with distances in metres or with coordinates, and potentials in mV.</source>
  <translation>Le fichier, avec des distances en mètres ou des coordonnées, et des potentiels en mV.</translation></message>
<message><source>Places the profile on the map. Its start is distance 0, or the first distance if they do not fit otherwise. Several lines are matched to profiles by name.</source>
  <translation>Place le profil sur la carte. Son début est la distance 0, ou la première distance si les données n’y tiennent pas autrement. S’il y a plusieurs lignes, elles sont associées aux profils par leur nom.</translation></message>
<message><source>The stations with profile, dist_m and sp_mv. With no line and no coordinates, a table.</source>
  <translation>Les stations avec profile, dist_m et sp_mv. Sans ligne ni coordonnées, une table.</translation></message>
<message><source>Finds the position, depth and shape of several sources, by the method of Pham and others (2019).</source>
  <translation>Détermine la position, la profondeur et la forme de plusieurs sources, par la méthode de Pham et al. (2019).</translation></message>
<message><source>Each peak of the analytic signal gives one source, with no model assumed. The angle and the moment come from a linear fit afterwards.</source>
  <translation>Chaque pic du signal analytique donne une source, sans modèle a priori. L’angle et le moment viennent ensuite d’un ajustement linéaire.</translation></message>
<message><source>It takes the ground as level and the sources as long across the line. A sphere comes out near q = 1.45, and a vertical cylinder anywhere from 0.2 to 0.8. Do not trust sources that lie closer to each other than about twice their depth.</source>
  <translation>La méthode suppose le terrain horizontal et les sources allongées perpendiculairement à la ligne. Une sphère ressort vers q = 1,45, et un cylindre vertical n’importe où entre 0,2 et 0,8. Ne vous fiez pas à des sources séparées de moins de deux fois environ leur profondeur.</translation></message>
<message><source>Metres of upward continuation, which quietens noise but blurs neighbours. When empty: chosen from the noise.</source>
  <translation>Hauteur en mètres du prolongement vers le haut, qui atténue le bruit mais confond les sources voisines. Si vide : choisie d’après le bruit.</translation></message>
<message><source>The metres around each peak that are used. When empty: the top of the peak.</source>
  <translation>La largeur utilisée autour de chaque pic, en mètres. Si vide : le sommet du pic.</translation></message>
<message><source>Keeps the strongest sources. When empty: up to ten that stand above the noise.</source>
  <translation>Garde les sources les plus fortes. Si vide : jusqu’à dix sources qui dépassent le bruit.</translation></message>
<message><source>A point for each source, with dist_m, depth_m, shape_q, angle_deg, moment and rms_mv. A doubtful source has doubt = 1, and the reason in note.</source>
  <translation>Un point par source, avec dist_m, depth_m, shape_q, angle_deg, moment et rms_mv. Une source douteuse a doubt = 1, et la raison dans note.</translation></message>
<message><source>Points with signal in mV/m, and the wavenumbers kx and kz in 1/m.</source>
  <translation>Points avec signal en mV/m, et les nombres d’onde kx et kz en 1/m.</translation></message>
<message><source>Finds the shape, depth and polarisation of one body, by the method of El-Araby (2004).</source>
  <translation>Détermine la forme, la profondeur et la polarisation d’un seul corps, par la méthode d’El-Araby (2004).</translation></message>
<message><source>The shape factor q is 1.5 for a sphere, 1 for a horizontal cylinder and 0.5 for a vertical one. The angle runs from 0° to 180°, and the moment k is in mV·m^(2q−1).</source>
  <translation>Le facteur de forme q vaut 1,5 pour une sphère, 1 pour un cylindre horizontal et 0,5 pour un cylindre vertical. L’angle va de 0° à 180°, et le moment k est en mV·m^(2q−1).</translation></message>
<message><source>It rests on three points of the curve and takes the ground as level. Do not trust it on noisy or overlapping anomalies, or where the anomaly is near zero above the body. Use “Fit bodies” there.</source>
  <translation>La méthode repose sur trois points de la courbe et suppose le terrain horizontal. Ne vous y fiez pas pour des anomalies bruitées ou qui se chevauchent, ni si l’anomalie est proche de zéro à l’aplomb du corps. Utilisez alors « Ajuster des corps ».</translation></message>
<message><source>The distance above the body, in metres. When empty: by Stanley's construction, refined.</source>
  <translation>La distance le long du profil à l’aplomb du corps, en mètres. Si vide : par la construction de Stanley, puis affinée.</translation></message>
<message><source>Metres from the origin to the two symmetric points. When empty: every usable offset is tried, and the one with the least RMS is taken.</source>
  <translation>Distance en mètres de l’origine aux deux points symétriques. Si vide : tous les décalages utilisables sont essayés, et celui dont le RMS est le plus faible est retenu.</translation></message>
<message><source>The potential far from the body, in mV. When empty: 0, unless the data need another.</source>
  <translation>Le potentiel loin du corps, en mV. Si vide : 0, sauf si les données exigent une autre valeur.</translation></message>
<message><source>Computes steady groundwater flow under a profile, and the streaming potential that it gives.</source>
  <translation>Calcule l’écoulement souterrain en régime permanent sous un profil, et le potentiel d’électrofiltration qui en résulte.</translation></message>
<message><source>Water passes between two zones of the ground, falls as rain, or follows a water table. The aquifer spans the stations and both zones, and its sides and bottom are closed.</source>
  <translation>L’eau passe entre deux zones de la surface, tombe en pluie, ou suit une nappe libre. L’aquifère s’étend sous les stations et les deux zones, et ses côtés et son fond sont imperméables.</translation></message>
<message><source>Unless a water table is chosen, the ground is taken as saturated up to the surface. Do not trust that over a deep water table, nor a water table that does not follow the terrain.</source>
  <translation>Sauf si une nappe libre est choisie, le terrain est supposé saturé jusqu’à la surface. Ne vous y fiez pas au-dessus d’une nappe profonde, ni pour une nappe qui ne suit pas le relief.</translation></message>
<message><source>Points or a table with distances, and elevations if they are known.</source>
  <translation>Des points ou une table avec des distances, et des altitudes si elles sont connues.</translation></message>
<message><source>Polygons with x as the distance and y as the elevation, and any of the fields k_ms, rho_ohmm and l_am2. Where they overlap, the later one counts.</source>
  <translation>Polygones avec la distance en x et l’altitude en y, et un ou plusieurs des champs k_ms, rho_ohmm et l_am2. Là où ils se chevauchent, le dernier l’emporte.</translation></message>
<message><source>From one zone to the other, in metres. With no flux either: the drop of the ground, or, on level ground, 1% of the length.</source>
  <translation>D’une zone à l’autre, en mètres. En l’absence de débit également : la dénivelée du sol ou, en terrain plat, 1 % de la longueur.</translation></message>
<message><source>The stations with sp_mv, relative to the first station.</source>
  <translation>Les stations avec sp_mv, par rapport à la première station.</translation></message>
<message><source>Cells with head_m, the Darcy flux q_ms and its parts qx_ms and qz_ms, and the properties.</source>
  <translation>Cellules avec head_m, le flux de Darcy q_ms et ses composantes qx_ms et qz_ms, et les propriétés.</translation></message>
<message><source>Computes the potential that buried currents give along a profile, under its terrain.</source>
  <translation>Calcule le potentiel que des courants enfouis créent le long d’un profil, sous son relief.</translation></message>
<message><source>A current that enters the ground gives a positive anomaly.</source>
  <translation>Un courant qui entre dans le sol donne une anomalie positive.</translation></message>
<message><source>Each source is a line that runs on for ever across the profile, or a point under it. Do not trust the result where the terrain or the resistivity changes quickly across the line.</source>
  <translation>Chaque source est une ligne infinie perpendiculaire au profil, ou un point sous celui-ci. Ne vous fiez pas au résultat là où le relief ou la résistivité varie vite en travers de la ligne.</translation></message>
<message><source>Rows with dist_m, depth_m and source_mam, the current in mA per metre across the profile; or source_ma, in mA, if they are compact. A dipole has moment_x (along the line) and moment_z (up), in the same unit times metres.</source>
  <translation>Lignes avec dist_m, depth_m et source_mam, le courant en mA par mètre en travers du profil ; ou source_ma, en mA, si elles sont compactes. Un dipôle a moment_x (le long de la ligne) et moment_z (vers le haut), dans la même unité multipliée par des mètres.</translation></message>
<message><source>The standard deviation of a potential, in mV, including what the model cannot explain. When empty: estimated from the profile. Give it for a profile taken from a map, which is smooth.</source>
  <translation>L’écart type d’un potentiel, en mV, y compris ce que le modèle ne peut pas expliquer. Si vide : estimé à partir du profil. Indiquez-le pour un profil extrait d’une carte, qui est lisse.</translation></message>
<message><source>In Ω·m, for all the ground. It is not used if a section is given.</source>
  <translation>En Ω·m, pour tout le terrain. Elle n’est pas utilisée si une coupe est fournie.</translation></message>
<message><source>Cells with dist_m, elev_m or depth_m, and rho_ohmm, on the profile's own distances. Ground that they do not cover takes the nearest value.</source>
  <translation>Cellules avec dist_m, elev_m ou depth_m, et rho_ohmm, dans les distances du profil lui-même. Le terrain qu’elles ne couvrent pas prend la valeur la plus proche.</translation></message>
<message><source>In metres below the ground. When empty: a quarter of the length for current sources, and a tenth for an aquifer.</source>
  <translation>En mètres sous le sol. Si vide : le quart de la longueur pour les sources de courant, et le dixième pour un aquifère.</translation></message>
<message><source>In metres. When empty: about the spacing of the stations. The limit is 40,000 cells.</source>
  <translation>En mètres. Si vide : à peu près l’espacement des stations. La limite est de 40 000 cellules.</translation></message>
<message><source>In metres. When empty: a twentieth of the depth, or a sixteenth for an aquifer.</source>
  <translation>En mètres. Si vide : le vingtième de la profondeur, ou le seizième pour un aquifère.</translation></message>
<message><source>On the map, the section is folded flat to the south of its line, true to scale. A bent line is straightened.</source>
  <translation>Sur la carte, la coupe est rabattue au sud de sa ligne, à l’échelle. Une ligne coudée est redressée.</translation></message>
<message><source>In metres. It moves the folded section further from its line, and so off the map.</source>
  <translation>En mètres. Éloigne la coupe rabattue de sa ligne, et donc de la carte.</translation></message>
<message><source>A raster with one named band for each value, blank above the ground. The map shows through where the data hardly see the ground, or where there is no current.</source>
  <translation>Un raster avec une bande nommée par valeur, vide au-dessus du sol. La carte transparaît là où les données voient mal le sous-sol, ou là où il n’y a pas de courant.</translation></message>
<message><source>The raster's outline, the ground, and ticks of distance and elevation, as labelled lines.</source>
  <translation>Le contour du raster, le sol, et les graduations de distance et d’altitude, en lignes étiquetées.</translation></message>
<message><source>The hydraulic conductivity of the aquifer, in m/s.</source>
  <translation>La conductivité hydraulique de l’aquifère, en m/s.</translation></message>
<message><source>The current density for a unit gradient of head, in A/m². It is the voltage coupling in V/m divided by the resistivity, and is positive where SP rises along the flow.</source>
  <translation>La densité de courant pour un gradient de charge hydraulique unitaire, en A/m². C’est le couplage en tension, en V/m, divisé par la résistivité ; elle est positive là où la PS augmente dans le sens de l’écoulement.</translation></message>
<message><source>Cells with dist_m, elev_m or depth_m, and l_am2. It replaces the coefficient.</source>
  <translation>Cellules avec dist_m, elev_m ou depth_m, et l_am2. Cette coupe remplace le coefficient.</translation></message>
<message><source>Metres along the profile. The ground of a zone has one head. When empty: a sixteenth of the profile, at the end where the potentials, or else the terrain, say flow starts.</source>
  <translation>En mètres le long du profil. La surface d’une zone est à charge uniforme. Si vide : un seizième du profil, à l’extrémité où l’écoulement commence d’après les potentiels ou, à défaut, d’après le relief.</translation></message>
<message><source>The other end of the zone, in metres along the profile.</source>
  <translation>L’autre extrémité de la zone, en mètres le long du profil.</translation></message>
<message><source>Metres along the profile. When empty: a sixteenth of the profile, at its far end.</source>
  <translation>En mètres le long du profil. Si vide : un seizième du profil, à son extrémité opposée.</translation></message>
<message><source>The water that passes, in m³/s for each metre across the profile.</source>
  <translation>L’eau qui passe, en m³/s par mètre perpendiculairement au profil.</translation></message>
<message><source>Points or rows with head_m, and optionally dist_m, depth_m and sigma_m. One well sets the level of the head; two or more also constrain the flow. With no depth, mid-aquifer is assumed.</source>
  <translation>Points ou lignes de table avec head_m et, en option, dist_m, depth_m et sigma_m. Un puits fixe le niveau de la charge hydraulique ; deux ou plus contraignent aussi l’écoulement. Sans profondeur, le milieu de l’aquifère est retenu.</translation></message>
<message><source>The standard deviation of a measured head, in metres, where sigma_m gives none.</source>
  <translation>L’écart type d’une charge hydraulique mesurée, en mètres, là où sigma_m n’en donne pas.</translation></message>
<message><source>Long sources run on for ever across the line, like a vein or a fault. Compact ones are points under it, like an ore body or a leak. The wrong choice puts depths off by a third or more.</source>
  <translation>Les sources allongées se prolongent sans fin en travers de la ligne, comme un filon ou une faille. Les compactes sont des points sous la ligne, comme un amas minéralisé ou une fuite. Un mauvais choix fausse les profondeurs d’un tiers ou plus.</translation></message>
<message><source>Water may pass between two zones; or fall as rain on all the ground and leave at the discharge zone; or have a water table that follows the terrain. On a hillside, the first is seldom right, and makes contrasts that are not there.</source>
  <translation>L’eau peut passer entre deux zones ; ou tomber en pluie sur tout le terrain et sortir par la zone de décharge ; ou former une nappe qui suit le relief. Sur un versant, le premier cas est rarement le bon, et crée des contrastes qui n’existent pas.</translation></message>
<message><source>For flow under rain: the part that reaches the aquifer, in mm a year. It then sets the flux.</source>
  <translation>Pour un écoulement sous la pluie : la part qui atteint l’aquifère, en mm par an. Elle fixe alors le débit.</translation></message>
<message><source>For a water table: its depth under the ground, in metres. When empty: 0. The ground above is dry, and the field saturated gives the share of each cell below it.</source>
  <translation>Pour une nappe libre : sa profondeur sous le sol, en mètres. Si vide : 0. Le terrain au-dessus est sec, et le champ saturated donne la part de chaque cellule située sous la nappe.</translation></message>
<message><source>Reads a 2-D resistivity model, for use in the inversions.</source>
  <translation>Lit un modèle de résistivité 2D, à utiliser dans les inversions.</translation></message>
<message><source>It reads RES2DINV .xyz and .INV, R2 and ResIPy .dat, CRTomo .mag, VTK files (legacy or XML), .mod blocks, plain tables of distance, elevation or depth, and resistivity, and grids that GDAL opens.</source>
  <translation>Sont lus les .xyz et .INV de RES2DINV, les .dat de R2 et de ResIPy, les .mag de CRTomo, les fichiers VTK (legacy ou XML), les blocs .mod, les tableaux simples de distance, d’altitude ou de profondeur, et de résistivité, ainsi que les grilles qu’ouvre GDAL.</translation></message>
<message><source>The values may be resistivities or conductivities, or their logarithms, if their name says so: ln(rho), log10 rho, Conductivity (mS/m). Soundings with map coordinates may follow a line that bends. An elevation that is the same for all the depths under a station is taken as the ground.</source>
  <translation>Les valeurs peuvent être des résistivités, des conductivités ou leurs logarithmes, si leur nom le dit : ln(rho), log10 rho, Conductivité (mS/m). Des sondages en coordonnées cartographiques peuvent suivre une ligne qui tourne. Une altitude identique pour toutes les profondeurs sous une station est prise pour celle du sol.</translation></message>
<message><source>If a column is not recognised, name it in the advanced parameters. The resistivity and sensitivity columns also name the arrays of a VTK file and the bands of a grid. Cells with an impossible resistivity or elevation are left out, with a warning.</source>
  <translation>Si une colonne n’est pas reconnue, nommez-la dans les paramètres avancés. Les colonnes de la résistivité et de la sensibilité désignent aussi les tableaux d’un fichier VTK et les bandes d’une grille. Les cellules de résistivité ou d’altitude impossible sont écartées, avec un avertissement.</translation></message>
<message><source>Check in the log which table and which vertical convention were taken. The model's distances must start at the same place as those of the SP profile.</source>
  <translation>Vérifiez dans le journal quel tableau et quelle convention verticale ont été retenus. Les distances du modèle doivent partir du même endroit que celles du profil PS.</translation></message>
<message><source>The exported model. It is in metres and Ω·m unless its headings say otherwise.</source>
  <translation>Le modèle exporté. Il est en mètres et en Ω·m, sauf si ses en-têtes disent autre chose.</translation></message>
<message><source>Places the section on the map. Its first vertex is distance 0. It also gives the route of soundings whose order cannot be found from their coordinates.</source>
  <translation>Place la coupe sur la carte. Son premier sommet est la distance 0. Elle donne aussi le tracé des sondages dont l’ordre ne peut pas être déduit de leurs coordonnées.</translation></message>
<message><source>Settles whether a column such as z holds elevations or depths.</source>
  <translation>Précise si une colonne telle que z contient des altitudes ou des profondeurs.</translation></message>
<message><source>Settles what the values are, whatever the file calls them.</source>
  <translation>Fixe la nature des valeurs, quel que soit leur nom dans le fichier.</translation></message>
<message><source>The unit of the distances, and of map coordinates that have no CRS. When detected: that of the heading, or else metres.</source>
  <translation>L’unité des distances, et des coordonnées cartographiques sans SCR. En détection : celle de l’en-tête, ou sinon le mètre.</translation></message>
<message><source>The unit of the elevations and depths. When detected: that of the heading, or else metres.</source>
  <translation>L’unité des altitudes et des profondeurs. En détection : celle de l’en-tête, ou sinon le mètre.</translation></message>
<message><source>The centre of each cell, with dist_m, elev_m, depth_m, area_m2 and rho_ohmm. The file's sensitivity or coverage, if it has one, is kept as sensitiv on its own scale.</source>
  <translation>Le centre de chaque cellule, avec dist_m, elev_m, depth_m, area_m2 et rho_ohmm. La sensibilité ou la couverture du fichier, s’il en a une, est conservée dans sensitiv, à sa propre échelle.</translation></message>
<message><source>Finds the water head under a profile from its streaming potential, after Ozaki and others (2014).</source>
  <translation>Détermine la charge hydraulique sous un profil à partir de son potentiel d’électrofiltration, d’après Ozaki et al. (2014).</translation></message>
<message><source>The zero of the profile does not matter. With no wells, the head in the discharge zone is the elevation of its ground.</source>
  <translation>Le zéro du profil est sans importance. Sans puits, la charge dans la zone de décharge est l’altitude du sol de cette zone.</translation></message>
<message><source>Differences of head scale with the coupling and the resistivity, so they are only as good as those. Do not trust the head at depth, or where ore, heat or redox also make potentials.</source>
  <translation>Les différences de charge dépendent directement du couplage et de la résistivité, et ne valent donc que ce que valent ceux-ci. Ne vous fiez pas à la charge en profondeur, ni là où un minerai, la chaleur ou l’oxydoréduction créent aussi des potentiels.</translation></message>
<message><source>It has no effect on the head, and is kept so that settings can be shared.</source>
  <translation>Elle est sans effet sur la charge, et n’est gardée que pour pouvoir partager les réglages.</translation></message>
<message><source>Cells with head_m, and sensitiv and resolution, both from 0 to 1.</source>
  <translation>Cellules avec head_m, ainsi que sensitiv et resolution, tous deux de 0 à 1.</translation></message>
<message><source>Finds the channels and barriers that bend the flow under a profile, after Ozaki and others (2014).</source>
  <translation>Détermine les chenaux et les barrières qui dévient l’écoulement sous un profil, d’après Ozaki et al. (2014).</translation></message>
<message><source>The zero of the profile does not matter. With no flux or rain, only contrasts are determined, and the geometric mean is held at the background permeability.</source>
  <translation>Le zéro du profil est sans importance. Sans débit ni pluie, seuls les contrastes sont déterminés, et la moyenne géométrique est maintenue à la perméabilité de l’encaissant.</translation></message>
<message><source>It sees flat channels and upright barriers. Do not trust it for flat barriers, for upright channels or for the depth of anything. A change of resistivity or coupling that it is not told of comes out as a false change of permeability, and so does the wrong kind of flow. A warning says when uniform ground under another kind explains the profile.</source>
  <translation>La méthode voit les chenaux horizontaux et les barrières verticales. Ne vous y fiez ni pour les barrières horizontales, ni pour les chenaux verticaux, ni pour aucune profondeur. Une variation de résistivité ou de couplage qui ne lui est pas indiquée ressort comme une fausse variation de perméabilité, tout comme un mauvais type d’écoulement. Un avertissement signale quand un terrain uniforme sous un autre type explique le profil.</translation></message>
<message><source>Smooth understates contrasts. Compact goes on to sharpen them into bodies.</source>
  <translation>Le mode lisse sous-estime les contrastes. Le mode compact les resserre ensuite en corps nets.</translation></message>
<message><source>For the smooth inversion, and as many again for the compact one.</source>
  <translation>Pour l’inversion lisse, et autant de plus pour l’inversion compacte.</translation></message>
<message><source>In m/s. When empty: 300 times less than the background.</source>
  <translation>En m/s. Si vide : 300 fois moins que l’encaissant.</translation></message>
<message><source>In m/s. When empty: 300 times the background.</source>
  <translation>En m/s. Si vide : 300 fois celle de l’encaissant.</translation></message>
<message><source>Cells with k_ms, log_k, head_m, the Darcy flux q_ms, and sensitiv and resolution.</source>
  <translation>Cellules avec k_ms, log_k, head_m, le flux de Darcy q_ms, ainsi que sensitiv et resolution.</translation></message>
<message><source>Finds where current enters and leaves the ground under one profile.</source>
  <translation>Détermine où le courant entre dans le sol et en sort sous un profil.</translation></message>
<message><source>It follows Sharma (2023) and Last and Kubik (1983), with depth weighting. The zero of the profile does not matter.</source>
  <translation>La méthode suit Sharma (2023) et Last et Kubik (1983), avec une pondération en profondeur. Le zéro du profil est sans importance.</translation></message>
<message><source>It also lists the few poles and dipoles that explain the profile. Each is tested against correlated noise and the terrain, and gets doubt = 1 if it fails. A warning says when the other shape of source fits clearly better.</source>
  <translation>Elle liste aussi les quelques pôles et dipôles qui expliquent le profil. Chacun est testé face au bruit corrélé et au relief, et reçoit doubt = 1 s’il échoue. Un avertissement signale quand l’autre forme de source s’ajuste nettement mieux.</translation></message>
<message><source>The cells fit noise too, so do not trust what the list does not confirm. Many sets of sources fit one profile. Do not trust depths as much as positions, a source under another, or currents computed with a guessed resistivity.</source>
  <translation>Les cellules ajustent aussi le bruit : ne vous fiez pas à ce que la liste ne confirme pas. De nombreuses répartitions de sources expliquent un même profil. Fiez-vous moins aux profondeurs qu’aux positions, et ne vous fiez ni à une source située sous une autre, ni à des courants calculés avec une résistivité supposée.</translation></message>
<message><source>Compact gives the fewest sources that fit. Smooth gives a blurred image of them.</source>
  <translation>Le mode compact donne le plus petit nombre de sources qui expliquent les données. Le mode lisse en donne une image floue.</translation></message>
<message><source>Makes the currents sum to zero, as they do if all sources and sinks lie in the section.</source>
  <translation>Impose une somme des courants nulle, comme c’est le cas si toutes les sources et tous les puits de courant sont dans la coupe.</translation></message>
<message><source>The power of depth that favours deep cells. With 0, sources come out too shallow.</source>
  <translation>L’exposant de la profondeur qui favorise les cellules profondes. Avec 0, les sources ressortent trop superficielles.</translation></message>
<message><source>Sets the damping as Sharma does, in place of the noise. Larger is more compact.</source>
  <translation>Fixe l’amortissement comme le fait Sharma, à la place du bruit. Plus il est grand, plus le résultat est compact.</translation></message>
<message><source>Allows sources only under the stretches whose signal power exceeds the noise.</source>
  <translation>N’autorise des sources que sous les tronçons où la puissance du signal dépasse le bruit.</translation></message>
<message><source>Poles and dipoles, with kind, dist_m, depth_m, strength, angle_deg (0 along the line, 90 up), 95% limits such as depth_lo and size_lo, doubt and note. A pole's current is also in source_mam or source_ma, and a dipole's moment in moment_x and moment_z. The list estimates its own noise, and the settings of the cell image do not apply to it.</source>
  <translation>Pôles et dipôles, avec kind, dist_m, depth_m, strength, angle_deg (0 le long de la ligne, 90 vers le haut), des limites à 95 % telles que depth_lo et size_lo, doubt et note. Le courant d’un pôle figure aussi dans source_mam ou source_ma, et le moment d’un dipôle dans moment_x et moment_z. La liste estime son propre bruit, et les réglages de l’image en cellules ne s’y appliquent pas.</translation></message>
<message><source>Cells with source_mam (mA/m) or, if compact, source_ma (mA), and with sp_mv, j_mam2 (mA/m²), rho_ohmm, and sensitiv and resolution, both from 0 to 1.</source>
  <translation>Cellules avec source_mam (mA/m) ou, si les sources sont compactes, source_ma (mA), et avec sp_mv, j_mam2 (mA/m²), rho_ohmm, ainsi que sensitiv et resolution, tous deux de 0 à 1.</translation></message>
<message><source>One HTML file with the verdict, plots, tables and the settings used.</source>
  <translation>Un seul fichier HTML avec le diagnostic, les graphiques, les tableaux et les réglages utilisés.</translation></message>
<message><source>A PDF, an SVG or a 300 dpi PNG, by its extension: the data and the fit above, and what was found below, on one distance axis. Its text is real text.</source>
  <translation>Un PDF, un SVG ou un PNG à 300 ppp, selon son extension : les données et l’ajustement en haut, ce qui a été trouvé en bas, sur un même axe des distances. Son texte est du vrai texte.</translation></message>
<message><source>It is printed as typed. When empty: the method and the name of the input.</source>
  <translation>Il est imprimé tel quel. Si vide : la méthode et le nom de l’entrée.</translation></message>
<message><source>In millimetres. The letters have 11 pt at 160 mm, which can be halved in print, and 7 pt at a column's 85 mm.</source>
  <translation>En millimètres. Les lettres font 11 pt à 160 mm, ce qui peut être réduit de moitié à l’impression, et 7 pt aux 85 mm d’une colonne.</translation></message>
<message><source>Standard deviation of one reading, in mV. Leave it empty to estimate it from the loops. A reading's own value in the noise field takes precedence.</source>
  <translation>Écart type d’une lecture, en mV. Laissez vide pour l’estimer à partir des boucles. La valeur propre à une lecture dans le champ du bruit est prioritaire.</translation></message>
<message><source>Standard deviation of each reading, in mV. It must be above zero.</source>
  <translation>Écart type de chaque lecture, en mV. Il doit être supérieur à zéro.</translation></message>
<message><source>The name of the traverse that each feature belongs to.</source>
  <translation>Le nom du cheminement auquel appartient chaque entité.</translation></message>
<message><source>The name of the station at the start of each line. Ends with one name are one station.</source>
  <translation>Le nom de la station au début de chaque ligne. Les extrémités de même nom sont une seule station.</translation></message>
<message><source>The name of the station at the end of each line.</source>
  <translation>Le nom de la station à la fin de chaque ligne.</translation></message>
<message><source>Line ends without names are one station if they lie within this many metres. When empty: 1 m, or a quarter of the shorter readings if that is less.</source>
  <translation>Les extrémités de lignes sans nom sont une seule station si leur écart ne dépasse pas cette distance, en mètres. Si vide : 1 m, ou le quart de la longueur des lectures les plus courtes si c’est moins.</translation></message>
<message><source>The heading of the column, or its number from 1. When empty: found by its heading, unit and values. A dash says that there is none.</source>
  <translation>L’en-tête de la colonne, ou son numéro à partir de 1. Si vide : trouvée par son en-tête, son unité et ses valeurs. Un tiret dit qu’il n’y en a pas.</translation></message>
<message><source>The column in which any mark but 0 or no sets a row aside. When empty: found by a heading such as Reject. A dash says that there is none.</source>
  <translation>La colonne où toute marque autre que 0 ou non écarte une ligne. Si vide : trouvée d’après un en-tête tel que Rejet. Un tiret indique qu’il n’y en a pas.</translation></message>
<message><source>The unit of the readings. When detected: that of the heading or the units row, or else mV.</source>
  <translation>L’unité des lectures. En détection : celle de l’en-tête ou de la ligne des unités ou, à défaut, mV.</translation></message>
<message><source>Whether 03/04/2024 is in April or in March. Needed only if no date tells.</source>
  <translation>Indique si 03/04/2024 est en avril ou en mars. Utile seulement si aucune date ne permet de trancher.</translation></message>
<message><source>The decimal mark. Needed only if numbers such as 1,234 leave it open.</source>
  <translation>Le séparateur décimal. Utile seulement si des nombres tels que 1,234 laissent un doute.</translation></message>
<message><source>The name of the sheet to read. When empty: the one with the most usual headings, and all that are like it.</source>
  <translation>Le nom de la feuille à lire. Si vide : celle qui a le plus d’en-têtes usuels, et toutes celles qui lui ressemblent.</translation></message>
<message><source>The code page of a text file that is not Unicode, such as cp1250 or cp1251.</source>
  <translation>La page de codes d’un fichier texte qui n’est pas en Unicode, par exemple cp1250 ou cp1251.</translation></message>
<message><source>A raster of elevations, in any CRS. They are metres unless its band or its CRS states another unit.</source>
  <translation>Un raster d’altitudes, dans n’importe quel SCR. Elles sont en mètres, sauf si sa bande ou son SCR indique une autre unité.</translation></message>
<message><source>The elevation of each station, in metres.</source>
  <translation>L’altitude de chaque station, en mètres.</translation></message>
<message><source>The potential in mV.</source>
  <translation>Le potentiel en mV.</translation></message>
<message><source>The horizontal distance along the profile, in metres. Without one, it is measured from point to point.</source>
  <translation>La distance horizontale le long du profil, en mètres. À défaut, elle est mesurée de point en point.</translation></message>
<message><source>The name of the profile that each feature belongs to.</source>
  <translation>Le nom du profil auquel appartient chaque entité.</translation></message>
<message><source>Points or a table with distances and potentials. Elevations and sigma_mv are used if known.</source>
  <translation>Des points ou une table avec des distances et des potentiels. Les altitudes et sigma_mv sont utilisés s’ils sont connus.</translation></message>
<message><source>The stations with calc_mv, the prediction, and resid_mv, the potential less the prediction.</source>
  <translation>Les stations avec calc_mv, la valeur calculée, et resid_mv, le potentiel moins la valeur calculée.</translation></message>
<message><source>The CRS of the file's coordinates, if it has any.</source>
  <translation>Le SCR des coordonnées du fichier, s’il en a.</translation></message>
<message><source>Computes the potential that buried poles and dipoles make at the stations, under real terrain.</source>
  <translation>Calcule le potentiel que des pôles et dipôles enfouis créent aux stations, sous le relief réel.</translation></message>
<message><source>Use it to plan a survey, or to test an idea against one. The mesh is built for you: it follows the terrain, is fine around the stations and the sources, and is padded far out. Its error is usually under 1% of the anomaly.</source>
  <translation>Il sert à préparer un levé, ou à y confronter une idée. Le maillage est construit pour vous : il suit le relief, est fin autour des stations et des sources, et s’étend très loin. Son erreur est en général inférieure à 1 % de l’anomalie.</translation></message>
<message><source>The potentials scale with the resistivity, so they are no better known than that is.</source>
  <translation>Les potentiels sont proportionnels à la résistivité, et ne sont donc pas mieux connus qu’elle.</translation></message>
<message><source>The points at which the potential is wanted. They lie on the ground, and need no values.</source>
  <translation>Les points où le potentiel est demandé. Ils sont sur le sol, et n’ont pas besoin de valeurs.</translation></message>
<message><source>Points with depth_m, straight down from the ground, and source_ma (mA) or moment_x, moment_y and moment_z (mA·m to the east, to the north and upwards), or both.</source>
  <translation>Des points avec depth_m, à la verticale sous le sol, et source_ma (mA) ou moment_x, moment_y et moment_z (mA·m vers l’est, le nord et le haut), ou les deux.</translation></message>
<message><source>The width of a cell under the stations, in metres. When empty: from a twentieth of the survey's width on smooth ground to a sixty-fourth on rough. Halve it to see the mesh's error.</source>
  <translation>La largeur d’une cellule sous les stations, en mètres. Si vide : d’un vingtième de la largeur du levé sur un sol lisse à un soixante-quatrième sur un sol accidenté. Divisez-la par deux pour voir l’erreur du maillage.</translation></message>
<message><source>The stations with sp_mv, relative to the first.</source>
  <translation>Les stations avec sp_mv, par rapport à la première.</translation></message>
<message><source>A raster of elevations in metres, in any CRS, under all the stations. Beyond its edge the ground goes on level. When empty: a surface through the stations' elevations, or level ground at 0.</source>
  <translation>Un raster d’altitudes en mètres, dans n’importe quel SCR, sous toutes les stations. Au-delà de son bord, le sol continue à plat. Si vide : une surface passant par les altitudes des stations, ou un sol plat à 0.</translation></message>
<message><source>In Ω·m, for all the ground. It is not used if a volume is given.</source>
  <translation>En Ω·m, pour tout le sol. Elle ne sert pas si un volume est donné.</translation></message>
<message><source>Points with rho_ohmm, whose elevation is elev_m or Z. Each place takes the nearest. Points that have only depth_m hang from the terrain.</source>
  <translation>Des points avec rho_ohmm, dont l’altitude est elev_m ou Z. Chaque endroit prend le plus proche. Les points qui n’ont que depth_m suivent le relief.</translation></message>
<message><source>Reads a 3-D resistivity model, for use under the other volume algorithms.</source>
  <translation>Lit un modèle de résistivité 3D, pour les autres algorithmes de volume.</translation></message>
<message><source>It reads tables of position, elevation or depth, and resistivity; VTK files, legacy or XML; and UBC models with their tensor or octree mesh. The air is left out: cells of 10⁷ Ω·m or more.</source>
  <translation>Il lit des tables de position, d’altitude ou de profondeur, et de résistivité ; des fichiers VTK, classiques ou XML ; et des modèles UBC avec leur maillage tensoriel ou octree. L’air est écarté : les cellules de 10⁷ Ω·m ou plus.</translation></message>
<message><source>A file's name does not say whether it holds resistivities or conductivities. A heading or an array's name may. If not, the values decide where they are clear, and otherwise you are asked. Check the median in the log.</source>
  <translation>Le nom d’un fichier ne dit pas s’il contient des résistivités ou des conductivités. Un en-tête ou le nom d’un tableau peut le dire. Sinon, les valeurs décident quand elles sont claires, et la question vous est posée autrement. Vérifiez la médiane dans le journal.</translation></message>
<message><source>Blanked cells of a VTK file are left out. Cells with an impossible resistivity or elevation are left out with a warning.</source>
  <translation>Les cellules masquées d’un fichier VTK sont écartées. Les cellules de résistivité ou d’altitude impossible sont écartées avec un avertissement.</translation></message>
<message><source>The exported model. Its elevations and depths are in metres unless its headings say otherwise.</source>
  <translation>Le modèle exporté. Ses altitudes et profondeurs sont en mètres, sauf si ses en-têtes disent autre chose.</translation></message>
<message><source>The mesh of a UBC model. Leave it empty for tables and VTK files.</source>
  <translation>Le maillage d’un modèle UBC. Laissez-le vide pour les tables et les fichiers VTK.</translation></message>
<message><source>Settles whether a coordinate such as z holds elevations or depths.</source>
  <translation>Fixe si une coordonnée telle que z contient des altitudes ou des profondeurs.</translation></message>
<message><source>The unit of x and y, which are converted to the unit of the CRS. When detected: that of the heading, or else that of the CRS.</source>
  <translation>L’unité de x et de y, qui sont convertis dans l’unité du SCR. En détection : celle de l’en-tête, ou sinon celle du SCR.</translation></message>
<message><source>The centre of each cell, with elev_m, depth_m and rho_ohmm. Where the file gives no depths, they are from the top of the model.</source>
  <translation>Le centre de chaque cellule, avec elev_m, depth_m et rho_ohmm. Si le fichier ne donne pas de profondeurs, elles sont comptées depuis le sommet du modèle.</translation></message>
<message><source>Finds where current enters and leaves the ground under a survey, in three dimensions.</source>
  <translation>Trouve où le courant entre dans le sol et en sort sous un levé, en trois dimensions.</translation></message>
<message><source>It gives an image of the current in each cell, weighted for depth, and lists the few poles and dipoles that explain the stations. Each of those is tested against correlated noise, the errors that tied stations share, a slope and the terrain, and gets doubt = 1 if it fails. The zero of the map does not matter. It follows Miller et al. (2018).</source>
  <translation>Il donne une image du courant dans chaque cellule, pondérée selon la profondeur, et liste les quelques pôles et dipôles qui expliquent les stations. Chacun est testé face au bruit corrélé, aux erreurs que partagent les stations raccordées, à une pente et au relief, et reçoit doubt = 1 s’il échoue. Le zéro de la carte est sans effet. Il suit Miller et al. (2018).</translation></message>
<message><source>The image is blurred, fits some of the noise, and shows a dipole as two lobes that are too shallow. Do not trust what the list does not confirm. A broad body comes out as one source that is too deep, or as several. A source under a lone line may lie to either side of it: quote its limits. All currents scale with the conductivity.</source>
  <translation>L’image est floue, ajuste une partie du bruit, et montre un dipôle comme deux lobes trop peu profonds. Ne vous fiez pas à ce que la liste ne confirme pas. Un corps large ressort comme une source trop profonde, ou comme plusieurs. Une source sous une ligne isolée peut être d’un côté comme de l’autre : citez ses limites. Tous les courants sont proportionnels à la conductivité.</translation></message>
<message><source>Points with potentials, at 16 places or more and not on one line. The fields sigma_mv, sigma_rel, part and line are used if they are there.</source>
  <translation>Des points avec des potentiels, en 16 endroits au moins et pas sur une seule ligne. Les champs sigma_mv, sigma_rel, part et line servent s’ils existent.</translation></message>
<message><source>The standard deviation of one potential, in mV, to which the image is fitted. The errors that tied stations share are added to it. When empty: estimated from the differences between neighbours. The list estimates its own.</source>
  <translation>L’écart type d’un potentiel, en mV, auquel l’image est ajustée. Les erreurs que partagent les stations raccordées s’y ajoutent. Si vide : estimé d’après les différences entre voisines. La liste estime le sien.</translation></message>
<message><source>Of the image, in metres below the ground. When empty: a third of the survey's width.</source>
  <translation>Celle de l’image, en mètres sous le sol. Si vide : un tiers de la largeur du levé.</translation></message>
<message><source>The width of a cell, in metres. When empty: a little under the spacing of the stations, with at most 5,000 columns. Half the size takes about ten times as long.</source>
  <translation>La largeur d’une cellule, en mètres. Si vide : un peu moins que l’espacement des stations, avec au plus 5 000 colonnes. Une taille moitié moindre prend environ dix fois plus de temps.</translation></message>
<message><source>The centre of each cell, with Z, elev_m, depth_m, source_ma (mA), rho_ohmm, and sensitiv and resolution, both from 0 to 1.</source>
  <translation>Le centre de chaque cellule, avec Z, elev_m, depth_m, source_ma (mA), rho_ohmm, ainsi que sensitiv et resolution, tous deux de 0 à 1.</translation></message>
<message><source>Poles and dipoles, with kind, depth_m, elev_m, source_ma or moment_x, moment_y and moment_z (mA·m to the east, to the north and upwards), 95% limits such as depth_lo, east_lo and size_lo, doubt and note.</source>
  <translation>Les pôles et dipôles, avec kind, depth_m, elev_m, source_ma ou moment_x, moment_y et moment_z (mA·m vers l’est, le nord et le haut), des limites à 95 % comme depth_lo, east_lo et size_lo, doubt et note.</translation></message>
<message><source>The current in each cell, with a named band for each depth under the ground. It opens at the depth of the first source, and fades where the data hardly see that depth.</source>
  <translation>Le courant dans chaque cellule, avec une bande nommée pour chaque profondeur sous le sol. Le raster s’ouvre à la profondeur de la première source, et pâlit là où les données voient à peine cette profondeur.</translation></message>
<message><source>The same cells as a legacy VTK grid, in map coordinates.</source>
  <translation>Les mêmes cellules en grille VTK classique, en coordonnées de la carte.</translation></message>
<message><source>The stations with calc_mv, the image's prediction, resid_mv, the potential less that, and list_mv, the prediction of the listed sources.</source>
  <translation>Les stations avec calc_mv, la prédiction de l’image, resid_mv, le potentiel moins celle-ci, et list_mv, la prédiction des sources listées.</translation></message>
<message><source>A PDF, an SVG or a 300 dpi PNG, by its extension: the stations and the fit above, and vertical cuts through the strongest sources below. Its text is real text.</source>
  <translation>Un PDF, un SVG ou un PNG à 300 ppp, selon son extension : les stations et l’ajustement en haut, et des coupes verticales par les sources les plus fortes en bas. Son texte est du vrai texte.</translation></message>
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
