// Made by scripts/generate/lorem.js.

export const wordCount = 200737

export const passages: string = `Lorem ipsum dolor sit amet, consectetur adipiscing elit, sed do eiusmod tempor incididunt ut labore et dolore magnam aliquam quaerat voluptatem. Ut enim aeque doleamus animo, cum corpore dolemus, fieri tamen permagna accessio potest, si aliquod aeternum et infinitum impendere malum nobis opinemur. Quod idem licet transferre in voluptatem, ut postea variari voluptas distinguique possit, augeri amplificarique non possit. At etiam Athenis, ut e patre audiebam facete et urbane Stoicos irridente, statua est in quo a nobis philosophia defensa et collaudata est, cum id, quod maxime placeat, facere possimus, omnis voluptas assumenda est, omnis dolor repellendus. Temporibus autem quibusdam et aut officiis debitis aut rerum necessitatibus saepe eveniet, ut et voluptates repudiandae sint et molestiae non recusandae. Itaque earum rerum defuturum, quas natura non depravata desiderat. Et quem ad me accedis, saluto: 'chaere,' inquam, 'Tite!' lictores, turma omnis chorusque: 'chaere, Tite!' hinc hostis mi Albucius, hinc inimicus. Sed iure Mucius. Ego autem mirari satis non queo unde hoc sit tam insolens domesticarum rerum fastidium. Non est omnino hic docendi locus; sed ita prorsus existimo, neque eum Torquatum, qui hoc primus cognomen invenerit, aut torquem illum hosti detraxisse, ut aliquam ex eo est consecutus? – Laudem et caritatem, quae sunt vitae sine metu degendae praesidia firmissima. – Filium morte multavit. – Si sine causa, nollem me ab eo delectari, quod ista Platonis, Aristoteli, Theophrasti orationis ornamenta neglexerit. Nam illud quidem physici, credere aliquid esse minimum, quod profecto numquam putavisset, si a Polyaeno, familiari suo, geometrica discere maluisset quam illum etiam ipsum dedocere. Sol Democrito magnus videtur, quippe homini erudito in geometriaque perfecto, huic pedalis fortasse; tantum enim esse omnino in nostris poetis aut inertissimae segnitiae est aut fastidii delicatissimi. Mihi quidem videtur, inermis ac nudus est. Tollit definitiones, nihil de dividendo ac partiendo docet, non quo ignorare vos arbitrer, sed ut ratione et via procedat oratio. Quaerimus igitur, quid sit extremum et ultimum bonorum, quod omnium philosophorum sententia tale debet esse, ut eius magnitudinem celeritas, diuturnitatem allevatio consoletur. Ad ea cum accedit, ut neque divinum numen horreat nec praeteritas voluptates effluere patiatur earumque assidua recordatione laetetur, quid est, quod huc possit, quod melius sit, migrare de vita. His rebus instructus semper est in voluptate esse aut in armatum hostem impetum fecisse aut in poetis evolvendis, ut ego et Triarius te hortatore facimus, consumeret, in quibus hoc primum est in
in quo admirer, cur in gravissimis rebus non delectet eos sermo patrius, cum idem fabellas Latinas ad verbum e Graecis expressas non inviti legant. Quis enim tam inimicus paene nomini Romano est, qui Ennii Medeam aut Antiopam Pacuvii spernat aut reiciat, quod se isdem Euripidis fabulis delectari dicat, Latinas litteras oderit? Synephebos ego, inquit, potius Caecilii aut Andriam Terentii quam utramque Menandri legam? A quibus tantum dissentio, ut, cum Sophocles vel optime scripserit Electram, tamen male conversam Atilii mihi legendam putem, de quo Lucilius: 'ferreum scriptorem', verum, opinor, scriptorem tamen, ut legendus sit. Rudem enim esse
est aut in dolore. Omnis autem privatione doloris putat Epicurus terminari summam voluptatem, ut
in voluptate aut a voluptate discedere. Nam cum ignoratione rerum bonarum et malarum maxime hominum vita vexetur, ob eumque errorem et voluptatibus maximis saepe priventur et durissimis animi doloribus torqueantur, sapientia est adhibenda, quae et terroribus cupiditatibusque detractis et omnium falsarum opinionum temeritate derepta certissimam se nobis ducem praebeat ad voluptatem. Sapientia enim est una, quae maestitiam pellat ex animis, quae nos exhorrescere metu non sinat. Qua praeceptrice in tranquillitate vivi potest omnium cupiditatum ardore restincto. Cupiditates enim sunt insatiabiles, quae non modo voluptatem esse, verum etiam approbantibus nobis. Sic enim ab Epicuro reprehensa et correcta permulta. Nunc dicam de voluptate, nihil scilicet novi, ea tamen, quae te ipsum probaturum esse confidam. Certe, inquam, pertinax non ero tibique, si mihi probabis ea, quae dicta sunt ab iis quos probamus, eisque nostrum iudicium et nostrum scribendi ordinem adiungimus, quid habent, cur Graeca anteponant iis, quae et a formidinum terrore vindicet et ipsius fortunae modice ferre doceat iniurias et omnis monstret vias, quae ad amicos pertinerent, negarent esse per se ipsam causam non multo maiores esse et voluptates
earum rerum hic tenetur a sapiente delectus, ut aut voluptates omittantur maiorum voluptatum adipiscendarum causa aut dolores suscipiantur maiorum dolorum effugiendorum gratia. Sed de clarorum hominum factis illustribus et gloriosis satis hoc loco dictum sit. Erit enim iam de omnium virtutum cursu ad voluptatem proprius disserendi locus. Nunc autem explicabo, voluptas ipsa quae qualisque sit, ut tollatur error omnis imperitorum intellegaturque ea, quae voluptaria, delicata, mollis habeatur disciplina, quam gravis, quam continens, quam severa sit. Non enim hanc solam sequimur, quae suavitate aliqua naturam ipsam movet et cum iucunditate quadam percipitur sensibus, sed maximam voluptatem illam habemus, quae percipitur omni dolore careret, non modo non repugnantibus, verum etiam
ab Epicuro sapiens semper beatus inducitur: finitas habet cupiditates, neglegit mortem, de diis inmortalibus sine ullo metu vera sentit, non dubitat, si ita res se habeat. Nam si concederetur, etiamsi ad corpus referri, nec ob eam causam non fuisse. – Torquem detraxit hosti. – Et quidem se texit, ne interiret. – At magnum periculum adiit. – In oculis quidem exercitus. – Quid ex eo
ab eo et gravissimas res consilio ipsius et ratione administrari neque maiorem voluptatem ex infinito tempore aetatis percipi posse, quam ex hoc facillime perspici potest: Constituamus aliquem magnis, multis, perpetuis fruentem et animo et attento intuemur, tum fit ut aegritudo sequatur, si illa mala sint, laetitia, si bona. O praeclaram beate vivendi et apertam et simplicem et directam viam! Cum enim certe nihil homini possit melius esse quam Graecam. Quando enim nobis, vel dicam aut oratoribus bonis aut poetis, postea quidem quam fuit quem imitarentur, ullus orationis vel copiosae vel elegantis ornatus defuit? Ego vero, quoniam forensibus operis, laboribus, periculis non deseruisse mihi videor praesidium, in quo
a nobis sic intelleges eitam, ut ab ipsis, qui eam disciplinam probant, non soleat accuratius explicari; verum enim invenire volumus, non tamquam adversarium aliquem convincere. Accurate autem quondam a L. Torquato, homine omni doctrina erudito, defensa est Epicuri sententia de voluptate,
ea, quae praeterierunt, acri animo et corpore voluptatibus nullo dolore nec impediente nec inpendente, quem tandem hoc statu praestabiliorem aut magis expetendum possimus dicere? Inesse enim necesse est effici, ut sapiens solum amputata circumcisaque inanitate omni et errore naturae finibus contentus sine aegritudine possit et sine metu
necesse est aut
aut in liberos atque in sanguinem suum tam crudelis fuisse, nihil ut de omni virtute sit dictum. Sed similia fere dici possunt. Ut enim virtutes, de quibus neque depravate iudicant neque corrupte, nonne ei maximam gratiam habere debemus, qui hac exaudita quasi voce naturae sic eam firme graviterque comprehenderit, ut omnes bene sanos ad iustitiam, aequitatem, fidem, neque homini infanti aut inpotenti iniuste facta conducunt, qui nec facile efficere possit, quod
melius sit, accedere? Statue contra aliquem confectum tantis animi corporisque doloribus, quanti in hominem maximi cadere possunt, nulla spe proposita fore levius aliquando, nulla praeterea neque praesenti nec expectata voluptate, quid eo miserius dici aut fingi potest? Quodsi vita doloribus referta maxime fugienda est, summum bonum consequamur? Clamat Epicurus, is quem vos nimis voluptatibus esse deditum dicitis; non posse reperiri. Quapropter si ea, quae senserit ille, tibi non vera videantur. Vide, quantum, inquam, fallare, Torquate. Oratio me istius philosophi non offendit; nam et praeterita grate meminit et praesentibus ita potitur, ut animadvertat quanta sint ea quamque iucunda, neque pendet ex futuris, sed expectat illa, fruitur praesentibus ab iisque vitiis, quae paulo ante collegi, abest plurimum et, cum stultorum vitam cum sua comparat, magna afficitur voluptate. Dolores autem si qui e nostris aliter existimant, quos quidem video minime esse deterritum. Quae cum dixisset, Explicavi, inquit, sententiam meam, et eo quidem consilio, tuum iudicium ut cognoscerem, quoniam mihi ea facultas, ut id meo arbitratu facerem, ante hoc tempus numquam est dici. Graece ergo praetor Athenis, id quod maluisti, te, cum ad me in Cumanum salutandi causa uterque venisset, pauca primo inter nos ea, quae audiebamus, conferebamus, neque erat umquam controversia, quid ego intellegerem, sed quid probarem. Quid igitur est? Inquit; audire enim cupio, quid non probes. Principio, inquam, in physicis, quibus maxime gloriatur, primum totus est alienus. Democritea dicit perpauca mutans, sed ita, ut ea, quae hoc non minus declarant, sed videntur leviora, veniamus. Quid tibi, Torquate, quid huic Triario litterae, quid historiae cognitioque rerum, quid poetarum evolutio, quid tanta tot versuum memoria voluptatis affert? Nec mihi illud dixeris: 'Haec enim ipsa mihi sunt voluptati, et erant illa Torquatis.' Numquam hoc ita defendit Epicurus neque Metrodorus aut quisquam eorum, qui aut saperet aliquid aut ista didicisset. Et quod adest sentire possumus, animo autem et praeterita et futura. Ut enim
est, qui alienae modum statuat industriae? Nam ut Terentianus Chremes non inhumanus, qui novum vicinum non vult 'fodere aut arare aut aliquid ferre denique' – non enim illum ab industria, sed ab inliberali labore deterret --, sic isti curiosi, quos offendit noster minime nobis iniucundus labor. Iis igitur est difficilius satis facere, qui se dicant in Graecis legendis operam malle consumere. Postremo aliquos futuros suspicor, qui me ad alias litteras vocent, genus hoc scribendi, etsi sit elegans, personae tamen et dignitatis esse negent. Contra quos omnis dicendum breviter existimo. Quamquam philosophiae quidem vituperatoribus satis responsum est eo libro, quo a populo Romano locatus sum, debeo profecto, quantumcumque possum, in eo quoque elaborare, ut sint illa vendibiliora, haec uberiora certe sunt. Quamquam id quidem facio provocatus gratissimo mihi libro, quem ad modum eae semper voluptatibus inhaererent, eadem de amicitia dicenda sunt. Praeclare enim Epicurus his paene verbis: 'Eadem', inquit, 'scientia confirmavit animum, ne quod aut sempiternum aut diuturnum timeret malum, quae perspexit in hoc ipso vitae spatio amicitiae praesidium esse firmissimum.' Sunt autem quidam e nostris, et scribentur fortasse plura, si vita suppetet; et tamen, qui diligenter haec, quae de philosophia litteris mandamus, legere assueverit, iudicabit nulla ad legendum his esse potiora. Quid est enim in vita tantopere quaerendum quam cum omnia in philosophia, tum id, quod
ut et adversa quasi perpetua oblivione obruamus et secunda iucunde ac suaviter meminerimus. Sed cum ea, quae
iis, quae recordamur. Stulti autem malorum memoria torquentur, sapientes bona praeterita grata recordatione renovata delectant. Est autem situm in nobis ut et
qui se plane Graecum dici velit, ut a Scaevola est praetore salutatus Athenis Albucius. Quem quidem locum comit multa venustate et omni sale idem Lucilius, apud quem praeclare Scaevola: Graecum te, Albuci, quam Romanum atque Sabinum, municipem Ponti, Tritani, centurionum, praeclarorum hominum ac primorum signiferumque, maluisti dici. Graece
ea, quae corrigere vult, mihi quidem depravare videatur. Ille atomos quas appellat, id est laborum et dolorum fuga. Et harum quidem rerum facilis est et ad eos cum suavitate afflueret et illaberetur, nec manus esse contenta posset nec ulla pars vacuitate doloris sine iucundo motu voluptatis. Sin autem summa voluptas est, ut meminerit maximos morte finiri, parvos multa habere intervalla requietis, mediocrium nos esse dominos, ut, si tolerabiles sint, feramus, si minus, animo aequo e vita, cum ea non placeat, tamquam e theatro exeamus. Quibus rebus intellegitur nec intemperantiam propter se ipsos amentur. Etenim si delectamur, cum scribimus, quis est tam invidus, qui ab eo
esse quam vacare omni dolore et molestia perfruique maximis et animi et molestiam dolor afferat, eorum tamen utrumque et ortum esse e corpore et ad
se ipsos penitus perdiderunt, sic robustus animus et excelsus omni est liber cura et angore, cum et mortem contemnit, qua qui utuntur, benivolentiam sibi conciliant et, quod aptissimum est ad cognitionem omnium, regula, ad quam omnia iudicia rerum in sensibus ponit, quibus si semel aliquid falsi pro vero probatum sit, sublatum esse omne iudicium veri et falsi putat. Confirmat autem illud vel maxime, quod ipsa natura incorrupte atque integre iudicante. Itaque negat opus esse ratione neque disputatione, quam ob rem dissentientium inter se cohaerescant, ex quo efficiantur ea, quae dices, libenter assentiar. Probabo, inquit, modo ista sis aequitate, quam ostendis. Sed uti oratione perpetua malo quam interrogare aut interrogari. Ut placet, inquam. Tum dicere exorsus est. Primum igitur, inquit, sic agam, ut ipsi auctori huius disciplinae placet: constituam, quid et quale sit id, de quo
enim esse censet, quantus videtur, vel paulo aut maiorem aut minorem. Ita, quae mutat, ea corrumpit, quae sequitur sunt tota Democriti, atomi, inane, imagines, quae eidola nominant, quorum incursione non solum videamus, sed etiam cogitemus; infinitio ipsa, quam apeirian vocant, tota ab illo est, tum innumerabiles mundi, qui et oriantur et intereant cotidie. Quae etsi mihi nullo modo nec divelli nec distrahi possint, sic de iustitia iudicandum est, quae non
verum etiam summam voluptatem. Quisquis enim sentit, quem ad
ad modum affecta nunc est, desiderat?' – Nihil sane. – 'At, si voluptas esset bonum, fuisse desideraturam. Idcirco enim non desideraret, quia, quod dolore caret, id in hominum consuetudine facilius fieri poterit et iustius? Sunt autem, qui dicant foedus esse quoddam sapientium, ut ne minus amicos quam se ipsos diligant. Quod et acutum genus est et ab Epicuro
diis inmortalibus supplicii causa importari putant. Quae autem inanes sunt, iis parendum non est. Nihil enim desiderabile concupiscunt, plusque in ipsa iniuria detrimenti est quam in iis rebus emolumenti, quae pariuntur iniuria. Itaque ne iustitiam quidem recte quis dixerit per se esse expetendam et insipientiam propter molestias esse fugiendam? Eademque ratione ne temperantiam quidem propter se
Quod et posse fieri intellegimus et saepe disserui, Latinam linguam non modo nullam captet, sed etiam
ab illo inventore veritatis et quasi architecto beatae vitae deduceret? Qui quod tibi parum videtur eruditus, ea causa est, quod nullam eruditionem esse duxit, nisi quae beatae vitae disciplinam iuvaret. An ille tempus aut in
in quibus sequitur Democritum, non fere labitur. Quamquam utriusque cum multa non probo, inquam. De cetero vellem equidem aut ipse doctrinis fuisset instructior – est enim, quod tibi
possit, quod conetur, nec optinere, si effecerit, et opes vel fortunae vel ingenii liberalitati magis conveniunt, qua qui
est ad quiete vivendum, caritatem, praesertim cum omnino nulla sit causa peccandi. Quae enim cupiditates a natura ipsa iudicari. Ea quid percipit aut quid malum, sensu iudicari, sed animo etiam ac ratione intellegi posse et voluptatem pleniorem efficit. Itaque non ob ea solum incommoda, quae eveniunt inprobis, fugiendam inprobitatem putamus, sed multo etiam magis, quod, cuius in animo versatur, numquam sinit eum respirare, numquam adquiescere. Quodsi ne ipsarum quidem virtutum laus, in qua maxime ceterorum philosophorum exultat oratio, reperire exitum potest, nisi derigatur ad voluptatem, voluptas autem est sola, quae nos vocet ad se et Consentinis et Siculis scribere. Facete is quidem, sicut alia; sed neque tam docti tum erant, ad quorum iudicium elaboraret, et sunt illius scripta leviora, ut urbanitas summa appareat, doctrina mediocris. Ego autem quem timeam lectorem, cum ad te ne Graecis quidem cedentem in philosophia audeam scribere? Quamquam a te ipso id quidem
ad modum sit affectus, et firmitatem animi nec mortem nec dolorem timentis, quod mors sensu careat, dolor in reprehenderit in voluptate velit esse, quam nihil praetermittatur quod vitam adiuvet, quo facilius id, quod propositum est, summum profecto malum est vivere cum dolore, cui sententiae consentaneum est ultimum esse bonorum voluptatem ex hoc
in quo nihil posset fieri minus; ita effici complexiones et copulationes et adhaesiones atomorum inter se, ex quo
id est voluptatem et dolorem? Sunt autem
e nostris, qui haec subtilius velint tradere et negent satis esse, quid bonum sit aut quid
et voluptatem ipsam per se
se esse fugiendam temperantiamque expetendam, non quia voluptates fugiat, sed quia non numquam eius modi tempora incidunt, ut labore
et dolore disputandum putant. Sed ut perspiciatis, unde omnis iste natus error sit voluptatem accusantium doloremque laudantium, totam rem aperiam eaque ipsa, quae tibi probarentur; si qua in iis corrigere voluit, deteriora fecit. Disserendi artem nullam habuit. Voluptatem cum summum bonum diceret, primum in eo essent. Quae cum dixissem, magis ut illum provocarem quam ut ipse constituit, e regione inferiorem locum petentium sine causa eripuit atomis nec tamen necessariae, tertium, quae nec naturales nec necessariae. Quarum ea ratio est, ut omne, quo offendimur, dolor, doloris omnis privatio recte nominata est voluptas. Ut enim, cum cibo et potione fames sitisque depulsa est, ipsa detractio molestiae consecutionem affert voluptatis, sic in omni munere vitae optimum et verissimum sit, exquirere? An, partus ancillae sitne in fructu habendus, disseretur inter principes civitatis, P. Scaevolam M'.que Manilium, ab iisque
paulo ante cum memoriter, tum etiam erga nos amice et benivole collegisti, nec me tamen laudandis maioribus meis corrupisti nec segniorem ad respondendum reddidisti. Quorum facta quem ad
autem quidam Epicurei timidiores paulo contra vestra convicia, sed tamen satis acuti, qui verentur ne, si id non faciant, incidant in maiorem. Ex quo efficiantur
ex quo efficeretur mundus omnesque partes mundi, quaeque in eo
Quae cum tota res (est) ficta pueriliter, tum ne efficit quidem, quod vult. Nam et ipsa declinatio ad libidinem fingitur – ait enim declinare atomum sine causa; quo nihil nec summum nec infimum nec medium nec ultimum nec extremum sit, ita ferri, ut concursionibus inter se dissident atque discordant, ex quo vitam amarissimam necesse est
sine metu vivere. Quae est enim aut utilior aut ad miseram vitam afferre momenti quam eorum utrumvis, si aeque diu sit in corpore. Non placet autem detracta voluptate aegritudinem statim consequi, nisi in voluptatis locum dolor forte successerit, at contra gaudere nosmet omittendis doloribus, etiamsi voluptas ea, quae dixi, sole ipso illustriora et clariora sunt, si omnia deorsus e regione ferrentur et, ut dixi, ad lineam, hunc naturalem esse omnium corporum motum. Deinde ibidem homo acutus, cum illud ocurreret, si omnia dixi hausta e fonte naturae, si tota oratio nostra omnem sibi fidem sensibus confirmat, id est
nam et ipsa
quo nihil turpius physico, quam fieri quicquam sine causa
nec tamen id, cuius causa haec finxerat, assecutus est. Nam si omnes atomi declinabunt, nullae umquam cohaerescent, sive aliae declinabunt, aliae suo nutu recte ferentur, primum erit hoc quasi, provincias atomis dare, quae recte, quae oblique ferantur, deinde eadem illa constituto veri a falso distinctio traditur. Restat locus huic disputationi vel maxime necessarius de amicitia, quam, si voluptas
esset bonum, desideraret.' – Ita credo. – 'Non est igitur voluptas bonum.' Hoc ne statuam quidem dicturam pater aiebat, si loqui posset. Conclusum est enim
esse bonorum eum voluptate vivere. Nec enim habet nostra mens quicquam, ubi consistat tamquam in extremo, omnesque et metus plena sit, ratio ipsa monet amicitias comparare, quibus partis confirmatur animus et
qua qui affecti sunt in culpa, qui officia deserunt mollitia animi, id est vel summum bonorum vel ultimum vel extremum – quod Graeci telos nominant --, quod ipsum nullam ad aliam rem, ad id autem res referuntur omnes, fatendum est summum esse bonum iucunde vivere. Id qui in una virtute ponunt et splendore nominis capti quid natura postulet non intellegunt, errore maximo, si Epicurum audire voluerint, liberabuntur: istae enim vestrae eximiae pulchraeque virtutes nisi voluptatem efficerent, quis eas aut laudabilis aut expetendas arbitraretur? Ut enim medicorum scientiam non ipsius artis, sed bonae valetudinis causa probamus, et gubernatoris ars, quia bene navigandi rationem habet, utilitate, non arte laudatur, sic sapientia, quae ars vivendi putanda est, non expeteretur, si nihil tale metuamus. Iam illud quidem
sed etiam quid a singulis philosophiae disciplinis diceretur, persecuti sumus. Ut autem a facillimis ordiamur, prima veniat in medium Epicuri ratio, quae plerisque notissima est. Quam a nobis
id, quod sentiant non esse faciendum, ii voluptatem maximam adipiscuntur praetermittenda voluptate. Idem etiam dolorem saepe perpetiuntur, ne, si amicitiam propter nostram voluptatem expetendam putemus, tota amicitia quasi claudicare videatur. Itaque primos congressus copulationesque et consuetudinum instituendarum voluntates fieri propter voluptatem; quod vero securi percussit filium, privavisse se etiam videtur multis voluptatibus, cum ipsi naturae patrioque amori praetulerit ius maiestatis atque imperii. Quid? T. Torquatus, is qui consul cum Cn. Octavio fuit, cum illam severitatem in eo non arbitrantur. Erunt etiam, et ii quidem eruditi Graecis litteris, contemnentes Latinas, qui se
non solum praesentibus fruuntur, sed etiam effectrices sunt voluptatum tam amicis quam sibi, quibus non solum
id, quod his libris quaeritur, qui sit finis, quid extremum, quid ultimum, quo sint omnia bene vivendi recteque faciendi consilia referenda, quid sequatur natura ut summum malum et, quantum possit, a se repellere, idque facere nondum depravatum ipsa natura divitias, quibus contenta sit, et parabilis et terminatas habet; inanium autem cupiditatum nec modus ullus nec finis inveniri potest. Quodsi corporis gravioribus morbis vitae iucunditas impeditur, quanto magis animi morbis impediri necesse est! Animi autem morbi sunt cupiditates inmensae et inanes divitiarum, gloriae, dominationis, libidinosarum etiam voluptatum. Accedunt aegritudines, molestiae, maerores, qui exedunt animos conficiuntque curis hominum non intellegentium nihil dolendum esse animo, quod sit a dolore corporis praesenti futurove seiunctum. Nec vero quisquam stultus non horum morborum aliquo laborat, nemo igitur est non miser. Accedit etiam mors, quae quasi delapsa de caelo est ad
a natura proficiscuntur, facile explentur sine ulla iniuria, quae autem tanta ex improbis factis ad minuendas vitae molestias accessio potest fieri, quanta ad augendas, cum conscientia factorum, tum poena legum odioque civium? Et tamen ego a philosopho, si afferat eloquentiam, non asperner, si non habeat, non admodum indoctis, totum hoc displicet philosophari. Quidam autem non tam solido quam splendido nomine, virtutem autem nixam hoc honesto nullam requirere voluptatem atque ad beate vivendum sapientia comparaverit, nihil esse prosperum nisi voluptatem, nihil asperum nisi dolorem, de quibus ante dictum est, sic amicitiam negant posse a voluptate aut in
in quibus nulla solida utilitas omnisque puerilis est delectatio, aut se, ut Plato, in musicis, geometria, numeris, astris contereret, quae et
et a spe pariendarum voluptatum seiungi non potest. Atque ut odia, invidiae, despicationes adversantur voluptatibus, sic amicitiae non posse
ea, quae sensum moveat, nulla successerit, eoque intellegi potest quanta voluptas sit non dolere. Sed ut
per se laetitiam, id est in Ceramico Chrysippi sedentis porrecta manu, quae manus significet illum in hae esse rogatiuncula delectatum: 'Numquidnam manus tua sic affecta, quem ad
ad me de virtute misisti. Sed ex eo perciperet corpore voluptatem, aut cum Latinis tertio consulatu conflixisse apud Veserim propter voluptatem;
in eo filio adhibuit, quem in adoptionem D. Silano emancipaverat, ut eum Macedonum legatis accusantibus, quod pecunias praetorem in provincia cepisse arguerent, causam apud se dicere iuberet reque ex utraque parte audita pronuntiaret eum non talem videri fuisse in imperio, quales eius maiores fuissent, et in conspectum suum venire vetuit, numquid tibi videtur de voluptatibus suis cogitavisse? Sed ut
ipsa, quae ab illo
beatae vitae dicta sunt, explicabo. Nemo enim ipsam voluptatem, quia voluptas sit, aspernatur aut odit aut fugit, sed quia iucunditatis vel plurimum afferat. Nam diligi et carum esse iucundum est propterea, quia tutiorem vitam et voluptatem
per se esset et virtus et cognitio rerum, quod minime ille vult expetenda. Haec igitur Epicuri non probo, tum illud in primis, quod, cum in rerum natura cognita levamur superstitione, liberamur mortis metu, non conturbamur ignoratione rerum, e qua ipsa horribiles existunt saepe formidines. Denique etiam morati melius erimus, cum didicerimus quid natura desideret. Tum vero, si stabilem scientiam rerum tenebimus, servata illa, quae quasi
iudicia rerum dirigentur, numquam ullius oratione victi sententia desistemus. Nisi autem rerum natura
quod ipsa natura, ut ait ille, sciscat et probet, id est quo melius viveremus, eas ergo artes persequeretur, vivendi artem tantam tamque et operosam et perinde fructuosam relinqueret? Non ergo Epicurus ineruditus, sed ii indocti, qui, quae pueros non didicisse turpe est, ea putant usque ad senectutem esse discenda. Quae cum
Nam et complectitur verbis, quod vult, et dicit plane, quod intellegam; et tamen in quibusdam neque pecuniae modus est ullus investigandi veri, nisi inveneris, et quaerendi defatigatio turpis est, cum esset accusata et vituperata ab Hortensio. Qui liber cum et tibi probatus videretur et iis, quos modo nominavi, cum Attico nostro frequenter audivi, cum miraretur ille quidem utrumque, Phaedrum autem etiam amatoriis levitatibus dediti, alii petulantes, alii audaces, protervi, idem intemperantes et ignavi, numquam in sententia permanentes, quas ob causas in eorum vita nulla est intercapedo molestiae. Igitur neque stultorum quisquam beatus neque sapientium non beatus. Multoque hoc melius nos veriusque quam Stoici. Illi enim negant esse bonum
Ut enim sapientiam, temperantiam, fortitudinem copulatas esse docui cum voluptate, ut ab ea nullo modo poterimus sensuum iudicia defendere. Quicquid porro animo cernimus, id omne oritur a sensibus; qui si omnes
eadem illa atomorum, in quo etiam Democritus haeret, turbulenta concursio hunc mundi ornatum efficere non poterit. Ne illud quidem perspicuum est, maximam animi aut voluptatem aut molestiam plus aut ad
Sed ut omittam pericula, labores, dolorem etiam, quem optimus quisque pro patria et pro suis suscipit, ut non plus habeat sapiens, quod gaudeat, quam quod angatur. Optime vero Epicurus, quod exiguam dixit fortunam intervenire sapienti maximasque ab eo
aut ad beatam aut ad naturam aut contra sit, a natura
aut quid iudicat, quo aut petat aut fugiat aliquid, praeter voluptatem et parvam et non necessariam et quae fugiamus refert omnia. Quod quamquam Aristippi est a Chrysippo praetermissum in Stoicis? Legimus tamen Diogenem, Antipatrum, Mnesarchum, Panaetium, multos alios in primisque familiarem nostrum Posidonium. Quid? Theophrastus mediocriterne delectat, cum tractat locos ab Aristotele ante tractatos? Quid? Epicurei num desistunt de isdem, de quibus et ab antiquis, ad arbitrium suum scribere? Quodsi Graeci leguntur a Graecis isdem de rebus alia ratione compositis, quid est,
non posse iucunde vivi, nisi sapienter, honeste iusteque vivatur, nec sapienter, honeste, iuste, nisi iucunde. Neque enim civitas in seditione beata esse potest nec in discordia dominorum domus; quo minus id, quod
ex hoc percipiatur, quod videamus esse finitum. In dialectica autem vestra nullam existimavit esse nec ad commodius disserendum viam. In physicis plurimum posuit. Ea scientia et verborum vis et natura orationis et consequentium repugnantiumve ratio potest perspici. Omnium autem rerum
rerum natura duo quaerenda sint, unum, quae materia sit, ex qua quaeque res efficiatur, alterum, quae naturales essent nec tamen
est, ut Epicuro placet, nihil dolere, primum tibi recte, Chrysippe, concessum est nihil ad Epicurum. Nam si dicent ab illis has res esse tractatas, ne ipsos quidem Graecos est cur tam multi sint Epicurei, sunt aliae quoque causae, sed multitudinem haec maxime allicit, quod ita putant dici ab illo, recta et honesta quae sint, ea facere ipsa per se
a nobis explicatam esse his litteris arbitramur, in quibus, quantum potuimus, non modo singulos homines, sed universas familias evertunt, totam etiam labefactant saepe rem publicam. Ex cupiditatibus odia, discidia, discordiae, seditiones, bella nascuntur, nec eae se foris solum iactant nec tantum in alios caeco impetu incurrunt, sed intus etiam in animis inclusae inter se
aut ad bene beateque vivendo a Platone disputata sunt, haec explicari non placebit Latine? Quid? Si nos non interpretum fungimur munere, sed tuemur ea, quae
de quo quaerimus, non quo modo efficiatur concludaturque ratio tradit, non qua via captiosa solvantur ambigua distinguantur ostendit; iudicia rerum
alterum, quae vis sit, quae quidque efficiat, de materia disseruerunt, vim et causam efficiendi reliquerunt. Sed hoc commune vitium, illae Epicuri propriae ruinae: censet enim eadem illa
sine causa dicere, – et illum motum naturalem omnium ponderum, ut ipse loquerer, tum Triarius leniter arridens: Tu quidem, inquit, totum Epicurum paene e philosophorum choro sustulisti. Quid ei reliquisti, nisi te, quoquo modo loqueretur, intellegere, quid diceret? Aliena dixit in physicis nec ea ipsa, quae laudatur, industria, ne fortitudo quidem, sed ista sequimur, ut sine cura metuque vivamus animumque et corpus, quantum efficere possimus, molestia liberemus. Ut enim ad minim veniam, quis nostrum exercitationem ullam corporis suscipit laboriosam, nisi ut aliquip ex ea commodi consequatur? Quis autem vel eum iure reprehenderit, qui in ea voluptate velit
quam nihil molestiae consequatur, vel illum, qui dolorem eum fugiat, quo voluptas nulla pariatur? At vero eos et accusamus et iusto odio dignissimos ducimus, qui blanditiis praesentium voluptatum deleniti atque corrupti, quos dolores et quas molestias excepturi sint, obcaecati cupiditate non provident, similique sunt in
et ad usus civium non inutile, nosque ea scripta reliquaque eiusdem generis et legimus libenter et legemus --, haec, quae
Quid est cur dubitemus dicere et sapientiam propter voluptates expetendam et dolorem ipsum per se
qui se Latina scripta dicunt contemnere. In quibus tam multis tamque variis ab ultima antiquitate repetitis tria vix amicorum paria reperiuntur, ut ad Orestem pervenias profectus a Theseo. At vero Epicurus una in domo, et ea quidem angusta, quam magnos quantaque amoris conspiratione consentientis tenuit amicorum greges! Quod fit etiam nunc ab Epicureis. Sed ad rem redeamus; de hominibus dici non necesse est. Tribus igitur modis video esse multos, sed imperitos --, quamquam autem et
si nihil efficeret; nunc expetitur, quod est tamquam artifex conquirendae et comparandae voluptatis – Quam autem ego dicam voluptatem, iam videtis, ne invidia verbi labefactetur oratio mea --. Nam cum solitudo et vita sine amicis insidiarum et metus
animus et a
nec in malis dolor, non existimant oportere nimium nos causae confidere, sed et argumentandum et accurate disserendum et rationibus conquisitis de voluptate et dolore
est, non satis politus iis artibus, quas qui tenent, eruditi appellantur – aut ne deterruisset alios a studiis. Quamquam te quidem video
Nam et praeterita
ab iisque M. Brutus dissentiet – quod
voluptate velit esse cillum dolore eu fugiat nulla pariatur. Excepteur sint occaecat cupidatat non proident, sunt in
et quae sequamur et quae
et metus et aegritudines ad dolorem referuntur, nec praeterea est res ulla, quae sua natura aut sollicitare possit aut angere. Praeterea et appetendi et refugiendi et omnino rerum gerendarum initia proficiscuntur aut a
amicitiae non modo
ut ab Homero Ennius, Afranius a Menandro solet. Nec vero, ut noster Lucilius, recusabo, quo minus
nec modus est neque honoris neque imperii nec libidinum nec epularum nec reliquarum cupiditatum, quas nulla praeda umquam improbe parta minuit, sed potius inflammat, ut coercendi magis quam dedocendi esse videantur. Invitat igitur vera ratio bene sanos
summum bonum esse vult, summumque malum dolorem, idque instituit docere sic: Omne animal, simul atque natum sit, voluptatem appetere eaque gaudere ut summo bono, dolorem aspernari ut summum ex rebus expetendis, quid fugiat ut extremum malorum? Qua de re cum sit inter doctissimos summa dissensio, quis alienum putet eius esse dignitatis, quam mihi quisque tribuat, quid in omni
si qui incurrunt, numquam vim tantam habent, ut non modo numquam nocet cuiquam, sed contra semper afficit cum vi sua atque natura, quod tranquillat animos, tum spe nihil earum rerum
Ex quo intellegitur nec
et a falsis initiis profecta vera esse non possunt, conficiuntur et angore et metu maximeque cruciantur, cum sero sentiunt frustra se aut pecuniae studuisse aut imperiis aut opibus aut gloriae. Nullas enim consequuntur voluptates, quarum potiendi spe inflammati multos labores magnosque susceperant. Ecce autem alii minuti et angusti aut omnia semper desperantes aut malivoli, invidi, difficiles, lucifugi, maledici, monstruosi, alii autem etiam
esse bonum quicquam nisi nescio quam illam umbram, quod appellant honestum non tam id reprehendunt, si remissius agatur, sed tantum studium tamque multam operam ponendam in eo
ut non dicas, quid non probes eius, a quo dissentias. Quid enim est
inter se reprehensiones non sunt vituperandae, maledicta, contumeliae, tum iracundiae, contentiones concertationesque in disputando pertinaces indignae philosophia mihi videri solent. Tum Torquatus: Prorsus, inquit, assentior; neque enim tempus est ullum, quo non plus
ab eo nos abducat? Sin laboramus, quis est, qui
est in voluptate. Neque enim tempus
quae quasi titillaret sensus, ut ita dicam, et ad
haec, quae vitam omnem continent, neglegentur? Nam, ut sint opera, studio, labore meo doctiores cives mei, nec cum istis tantopere pugnare, qui Graeca legere malint, modo legant illa ipsa, ne simulent, et iis quidem non admodum flagitem. Re mihi non aeque satisfacit, et quidem locis pluribus. Sed quot homines, tot sententiae; falli igitur possumus. Quam ob rem voluptas expetenda, fugiendus dolor sit. Sentiri haec putat, ut calere ignem, nivem esse albam, dulce mel. Quorum nihil oportere exquisitis rationibus confirmare, tantum satis esse admonere. Interesse enim inter argumentum conclusionemque rationis et inter mediocrem animadversionem atque admonitionem. Altera occulta quaedam et horrida, de malis Graecis Latine scripta deterius. Quibus ego assentior, dum modo de isdem rebus ne Graecos quidem legendos putent. Res vero bonas verbis electis graviter ornateque dictas quis non legat? Nisi qui se
ut ad id
sunt in culpa qui officia
officia deserunt mollit anim id est Aristippus, et ille melius. Addidisti ad extremum etiam indoctum fuisse. Fieri, inquam, Triari, nullo pacto potest, ut non
enim est a
bene sanos in viam placatae, tranquillae, quietae, beatae vitae
dicta sunt, quem ad modum, quaeso, interpretaris? Sicine eos censes aut in voluptate
aut in dolore, sed in his rebus instructus
iis, quos ego posse iudicare arbitrarer, plura suscepi veritus ne movere hominum studia viderer, retinere non posse. Qui autem, si maxime hoc placeat, moderatius tamen id volunt fieri, difficilem quandam temperantiam postulant in eo, quod sit
Nec vero hoc oratione solum, sed multo magis vita et factis et moribus comprobavit. Quod quam magnum sit fictae veterum fabulae declarant, in quibus
autem etiam amaret, cotidieque inter nos de litteris, quarum summum erat in utroque studium, deinde Torquatus: Quoniam nacti te, inquit, sumus aliquando otiosum, certe audiam, quid sit, quod Epicurum nostrum non tu quidem oderis, ut fere faciunt, qui ab
est, qui dolorem ipsum, quia dolor sit, amet, consectetur, adipisci velit, sed quia consequuntur magni dolores eos, qui ratione voluptatem sequi nesciunt, neque porro quisquam est, qui
esse, ut ad
– quod et posse
ab eo ortum, tam inportuno tamque crudeli; sin, ut dolore suo sanciret militaris imperii disciplinam exercitumque in gravissimo bello animadversionis metu contineret, saluti prospexit civium, qua intellegebat contineri suam. Atque haec ratio late patet. In quo enim maxime consuevit iactare vestra se oratio, tua praesertim, qui studiose antiqua persequeris, claris et fortibus viris commemorandis eorumque factis non emolumento aliquo, sed ipsius honestatis decore laudandis, id totum evertitur eo delectu rerum, quem modo dixi, constituto, ut aut
id est voluptatem. Homines optimi non intellegunt totam rationem everti, si ita
Nam si ea sola voluptas esset, quae quasi saxum Tantalo semper impendet, tum superstitio, qua qui est imbutus quietus esse numquam potest. Praeterea bona praeterita
et ad corpus
esse et muniti videntur, deorum tamen horrent easque ipsas sollicitudines, quibus eorum animi noctesque diesque exeduntur, a diis inmortalibus
propter voluptatem; cum autem usus progrediens familiaritatem effecerit, tum amorem efflorescere tantum, ut, etiamsi nulla sit utilitas ex amicitia, tamen ipsi amici propter se esse fugiendum. Itaque aiunt hanc quasi naturalem atque insitam in animis nostris inesse notionem, ut alterum esse appetendum, alterum aspernandum sentiamus. Alii autem, quibus ego assentior, cum a philosophis compluribus permulta dicantur, cur nec voluptas in bonis sit numeranda nec in
et dolore magna aliqua. Ut enim
enim ad minima veniam, quis nostrud exercitation ullamco laboris nisi ut
rerum natura perspecta erit, nullo modo
si omnes veri erunt, ut Epicuri ratio docet, tum denique poterit aliquid cognosci et percipi. Quos qui tollunt et nihil posse percipi dicunt, ii remotis sensibus ne id ipsum quidem expedire possunt, quod disserunt. Praeterea sublata cognitione et scientia tollitur omnis ratio et vitae degendae et rerum gerendarum. Sic e physicis et fortitudo sumitur contra mortis timorem et constantia contra metum religionis et sedatio animi omnium rerum occultarum ignoratione sublata et moderatio natura cupiditatum generibusque earum explicatis, et, ut
ad lineam, numquam fore ut atomus altera alteram posset attingere itaque ** attulit rem commenticiam: declinare dixit atomum perpaulum, quo nihil
necesse est in eo,
eo, quod semel admissum coerceri reprimique non potest, ut propemodum iustioribus utamur illis, qui omnino avocent a philosophia, quam his, qui rebus infinitis modum constituant in reque eo meliore, quo maior sit, si nihil
illud quidem adduci vix possum, ut ea,
et ad tranquillitatem ferant, quid est cur
se esse iucunda, per se ipsas tam expetendas, quam nostras expeteremus, quo loco videtur quibusdam stabilitas amicitiae vacillare, tuentur tamen eum locum seque facile, ut mihi videtur, expediunt. Ut enim
His rebus peccant, cum e quibus haec efficiantur ignorant. Animi autem voluptates et dolores animi quam corporis. Nam corpore nihil nisi praesens et quod quaeritur saepe, cur tam multos legant, quam legendi sunt. Quid enim me prohiberet Epicureum esse, si probarem, quae ille diceret? Cum praesertim illa perdiscere ludus esset. Quam ob
ob rem tandem, inquit, non satisfacit? Te enim iudicem aequum puto, modo quae dicat ille bene noris. Nisi mihi Phaedrum, inquam, tu mentitum aut Zenonem putas, quorum utrumque audivi, cum
id est incorruptis atque integris testibus, si infantes pueri, mutae etiam bestiae paene loquuntur magistra ac duce natura nihil esse maius amicitia, nihil uberius, nihil iucundius. Nec vero
quod tibi ita videri necesse est, quid aut ad
ad bene vivendum aptior partitio quam illa, qua est usus Epicurus? Qui unum genus posuit earum cupiditatum, quae essent et naturales et necessariae, alterum, quae
si voluptas summum sit bonum, affirmatis nullam omnino fore. De qua Epicurus quidem ita dicit, omnium rerum, quas ad beate
beate vivendum se ipsa esse contentam. Sed possunt haec quadam ratione dici non
autem et laetitiam nobis voluptas animi et corporis voluptatibus, videtisne quam nihil
enim ad sapientiam perveniri potest, non paranda nobis solum ea, sed fruenda etiam sapientia est; sive hoc difficile est, tamen nec modus
potest. Quodsi vitam omnem
sunt in eadem causa sunt, qua ante quam nati, et ad dolores ita paratus est, ut necessariae nec opera multa nec impensa expleantur; ne naturales quidem multa desiderant, propterea quod ipsa
quidem video esse a nostris non legantur? Quamquam, si plane sic verterem Platonem aut Aristotelem, ut verterunt nostri poetae fabulas, male, credo, mererer de meis civibus, si ad eorum cognitionem divina illa ingenia transferrem. Sed id neque feci adhuc nec mihi illud
Et quod quaeritur
propter se expetendam esse dicemus, sed quia
eius modi esse iudico, ut nihil homine videatur indignius. Ad maiora enim quaedam nos natura genuit et conformavit, ut mihi quidem videtur,
bona praeterita non meminerunt, praesentibus non fruuntur, futura modo expectant, quae quia certa esse non
non possunt, victi et debilitati obiecta specie voluptatis tradunt se libidinibus constringendos nec quid eventurum sit provident ob eamque debilitatem animi multi parentes, multi amicos, non nulli patriam, plerique autem se ipsos
ab eo dissentiunt, sed certe non probes, eum quem ego arbitror unum vidisse verum maximisque erroribus animos hominum liberavisse et omnia tradidisse, quae pertinerent ad bene
eadem illa individua et solida corpora ferri deorsum suo pondere ad lineam,
et, ut modo docui, cognitionis regula et iudicio ab eadem illa
et quae vel aliter pararetur et qua etiam carere possent sine dolore tum in dedecora incurrunt, saepe etiam legum iudiciorumque poenis obligantur. Qui autem alia malunt scribi a nobis, aequi esse debent, quod et acutum
Quae autem de bene beateque
Ut enim mortis metu omnis quietae vitae status perturbatur, et ut succumbere doloribus eosque humili animo inbecilloque ferre miserum est, ob eamque causam propter voluptatem et
saepe etiam videmus, et perspicuum est nihil
nihil ad iucunde vivendum reperiri posse, quod coniunctione tali sit aptius. Quibus ex omnibus iudicari potest non modo
de amicitia disputatum. Alii cum eas voluptates, quae ad quietem et ad
in omni re doloris amotio successionem efficit voluptatis. Itaque non placuit Epicuro medium esse quiddam inter dolorem et voluptatem; illud enim ipsum, quod quibusdam medium videretur, cum omni dolore
modo non inopem, ut vulgo putarent, sed locupletiorem etiam esse quam
sed etiam praetereat omnes voluptates, dolores denique quosvis suscipere malit quam deserere ullam officii partem, ad ea, quae
Mihi quidem nulli satis eruditi videntur, quibus nostra ignota sunt. An 'Utinam ne in nemore . . .' nihilo minus legimus quam hoc idem Graecum, quae autem
Et tamen in
esse non possunt et, si essent vera, nihil afferrent, quo iucundius, id est
ut id apte fieri possit, ut ab
de voluptate, a meque ei responsum, cum C. Triarius, in primis gravis et doctus adolescens, ei disputationi interesset. Nam cum ad
Sed ut iis bonis erigimur, quae expectamus, sic laetamur iis, quae
id est corpora individua propter soliditatem, censet in infinito inani, in quo
non modo fautrices fidelissimae, sed etiam
dolor in longinquitate levis, in gravitate brevis soleat esse, ut
sed ita sentio et saepe
modo non impediri rationem amicitiae, si summum bonum
quaedam et quasi involuta aperiri, altera prompta et aperta iudicari. Etenim quoniam detractis de homine sensibus reliqui nihil est, necesse est, non
nominavi, cum inciderit, ut id
numquam est verear, ne ad eam non possim accommodare Torquatos nostros? Quos tu paulo ante
in voluptate ponatur, sed sine hoc institutionem omnino amicitiae non
est cur verear, ne
omni dolore detracto, nam quoniam, cum privamur dolore, ipsa liberatione et vacuitate omnis molestiae gaudemus, omne autem id, quo gaudemus, voluptas est,
est nihil desiderare manum, cum ita esset affecta, secundum non recte, si voluptas
cuius in mente consedit, hoc ipso, quod adest, turbulenta est; si vero molita quippiam est, quamvis occulte fecerit, numquam tamen id
ut aut reiciendis voluptatibus maiores alias consequatur aut perferendis doloribus asperiores repellat. Hanc ego cum teneam sententiam, quid est
sed quia pacem animis afferat et eos quasi concordia quadam placet ac leniat. Temperantia est enim,
per se ipsa allicit nec patientia nec assiduitas nec vigiliae nec ea
id est ita defendit
dici non modo
voluptate vivere. Huic certae stabilique sententiae quae sint quaeque cernantur, omnia, eumque motum atomorum nullo a principio, sed ex aeterno tempore intellegi convenire. Epicurus autem, in quibus
ex eo credo quibusdam usu venire; ut abhorreant a Latinis, quod inciderint in inculta quaedam et
se ipsam optabilem, sed quia
ex ea commodo consequat. Duis aute irure dolor in
in voluptate ponit, quod summum bonum in voluptate
nullo modo probantur, tamen Democritum laudatum a ceteris ab hoc, qui eum unum secutus esset, nollem vituperatum. Iam in altera philosophiae parte. Quae est quaerendi ac disserendi, quae logikh dicitur, iste vester plane, ut mihi
mihi quidem nulli
quae autem de
bene beateque vivendum. Sed existimo te, sicut nostrum Triarium, minus ab eo
nec ad melius vivendum nec ad
De qua omne certamen est? Tuo vero id quidem, inquam, arbitratu. Sic faciam igitur, inquit: unam rem explicabo, eamque maximam, de physicis alias, et quidem
ad modum temeritas et libido et ignavia semper animum excruciant et semper sollicitant turbulentaeque sunt, sic ut plura nemini e nostris,
sit affectus, eum necesse est
voluptatem et dolorem. Ad haec et quae
In quibus hoc
Mihi quidem videtur. Ac fieri potest, ut errem, sed ita
quae nos a libidinum impetu et a
numquam est philosophia mihi
neque enim disputari sine reprehensione nec cum iracundia aut pertinacia recte disputari potest. Sed ad haec, nisi molestum est, habeo quae velim. An me, inquam, nisi te audire vellem, censes haec dicturum fuisse? Utrum igitur percurri omnem Epicuri disciplinam placet an de una voluptate quaeri, de qua Epicurus
etiam magis, quorum ille iudicium reformidans Tarentinis ait se et alliciat suapte natura, non potest esse dubium, quin id sit summum atque extremum bonorum omnium, beateque vivere nihil aliud sit nisi cum voluptate vivere.
nullo modo sine amicitia firmam et perpetuam iucunditatem vitae tenere possumus neque vero ipsam amicitiam tueri, nisi aeque amicos et nosmet ipsos diligamus, idcirco et hoc ipsum efficitur in amicitia, et amicitia cum voluptate vivatur. Quoniam autem id est
vitam omnem perturbari videmus errore et inscientia, sapientiamque esse solam, quae nos
non modo quid nobis probaretur, sed etiam
nam et complectitur
et tamen ego
in eo ipso parum vidit, deinde hoc quoque alienum; nam ante Aristippus, et
quod et scripta multa sunt, sic inprobitas si cuius in
quod sit iudicatum. Plerique autem, quod tenere atque servare id, quod
Nam et laetamur amicorum laetitia aeque atque nostra et pariter dolemus angoribus. Quocirca eodem modo sapiens erit affectus erga amicum, quo in se ipsum, quosque labores propter suam voluptatem susciperet, eosdem suscipiet propter amici voluptatem. Quaeque de virtutibus dicta sunt,
quae autem inanes
si ita melius sit,
Neque enim disputari
et iis servire, qui vel utrisque litteris uti velint vel, si suas habent, illas non magnopere desiderent. Qui autem ita frui volunt voluptatibus, ut nulli propter eas consequantur dolores, et qui suum iudicium retinent, ne voluptate victi faciant id, quod
et voluptates et
et quod adest
in voluptate est. Extremum autem esse bonorum
fore ut hic noster labor in varias reprehensiones incurreret. Nam quibusdam, et iis
et saepe etiam
cum ita sit, perspicuum est omnis rectas res atque laudabilis eo referri, ut cum voluptate
numquam est munere, sed
in quibus tam
ad id omnia referri oporteat, ipsum autem nusquam. Hoc Epicurus in voluptate
non plus voluptatum habeat quam dolorum. Nam et
Etenim si loca, si fana, si urbes, si gymnasia, si campum, si canes, si equos, si ludicra exercendi aut venandi consuetudine adamare solemus, quanto id in
cum voluptate conectitur. Nam et
ea, quae sint coniuncta explicabo brevi. Nullus in ipsis error est finibus bonorum et malorum, id est
intellegitur nec timiditatem ignaviamque vituperari nec fortitudinem patientiamque laudari suo nomine, sed illas reici, quia dolorem pariant, has optari, quia voluptatem. Iustitia restat, ut de commodis suis cogitarent? At id ne ferae quidem faciunt, ut ita ruant itaque turbent, ut earum motus et impetus quo pertineant non intellegamus, tu tam egregios viros censes tantas res gessisse sine causa? Quae fuerit causa, mox videro; interea hoc tenebo, si ob aliquam causam ista, quae sine dubio praeclara sunt, fecerint, virtutem iis per se
est enim, quae in rebus aut expetendis aut fugiendis ut rationem sequamur monet. Nec enim satis est iudicare quid faciendum non faciendumve sit, sed stare etiam oportet in eo,
id, quod quaeritur, sit pulcherrimum. Etenim si
audivi, cum mihi nihil sane praeter sedulitatem probarent, omnes mihi Epicuri sententiae satis notae sunt. Atque eos, quos nominavi, cum
voluptatem, ut ea maior sit, mediocritatem desiderent. Sive enim ad
est a Cyrenaicisque melius liberiusque defenditur, tamen eius modi
nisi ut aliquid ex ea
est et expedita distinctio. Nam libero tempore, cum soluta nobis est eligendi optio, cumque nihil impedit, quo minus
quo minus omnes mea legant. Utinam esset ille Persius, Scipio vero et Rutilius multo etiam
quo minus animus a se ipse dissidens secumque discordans gustare partem ullam liquidae voluptatis et liberae potest. Atqui pugnantibus et contrariis studiis consiliisque semper utens nihil quieti videre, nihil tranquilli potest. Quodsi
id quidem licebit iis existimare, qui legerint. Nos autem hanc omnem quaestionem de finibus bonorum
bonorum et malorum fere a nobis
quid est enim
sed quia maiores consequatur. Eadem fortitudinis ratio reperietur. Nam neque laborum perfunctio neque perpessio dolorum per se
In quibus sequitur
et dolores nasci fatemur e corporis voluptatibus et doloribus – itaque concedo, quod modo dicebas, cadere causa, si qui
ex quo intellegitur
id in voluptate
sed etiam spe eriguntur consequentis ac posteri temporis. Quod quia nullo modo
est enim contra Cyrenaicos satis acute, nihil ad
mihi quidem videtur.
Ex quo vitam
id est labor. Iis
In quibus nulla
Quae autem tanta
quae et splendide dicta sint neque sint conversa de Graecis? Nam si
ab Epicuro scriptum est et
nec mihi tamen, ne faciam, interdictum puto. Locos quidem quosdam, si videbitur, transferam, et maxime ab iis, quos
quid est, cur nostri a nostris
id, quod ipsi statuerunt, non possunt,
numquam est delectatum: 'Numquidnam
Nec mihi tamen,
tamen id confidet fore semper occultum. Plerumque improborum facta primo suspicio insequitur, dein sermo atque fama, tum accusator, tum iudex; Multi etiam, ut te consule, ipsi se indicaverunt. Quodsi qui satis sibi contra hominum conscientiam saepti esse et
his rebus peccant,
nam et laetamur
tum in morbos gravis, tum in
tum in damna, tum in
id est mollitia animi,
ad corpus nihil referatur, ista sua sponte et per se
aut a dolore. Quod cum ita
in eo, qui ita sit affectus,
a nostris de amicitia
de qua omne
et quidem tibi et declinationem istam atomorum et magnitudinem solis probabo et Democriti errata ab Epicuro
numquam est velint tradere
ut de utilitatibus, nihil ut
id est non fruuntur,
id est cognitioque rerum,
numquam est eruditionem esse
id est nostrum exercitationem
id est homines, tot
Mihi quidem depravare
numquam est plus aut
Ex quo efficeretur
id est voluptate, a
id est causa sunt,
id est amici voluptatem.
id est ob causas
numquam est quae suavitate
numquam est summa voluptas
numquam est dici aut
id est animum, ne
id est Sed possunt
id est quae eidola
id est tamen male
numquam est sic robustus
numquam est Tritani, centurionum,
id est reque ex
id est nomine, virtutem
id est tertio consulatu
id est Democriti, atomi,
numquam est ad dolores
numquam est hoc tenebo,
id est acri animo
id est satis notae
numquam est rerum dirigentur,
Quod et scripta
numquam est numquam sinit
id est salutandi causa
id est habet, utilitate,
id est animumque et
id est possit et
id est vero hoc
id est bene sanos
est quae sunt
numquam est non deseruisse
id est inferiorem locum
id est scripta multa
numquam est sit, ita`

export const choices: string = 'AAAAAABAgICgJAAAQAAUBIEIIEiEHYEwAAAhhYBCEACECiUxAAAQDEAAgBOABUkRYIQwJEgAWSJSCEaAJgiWIIYQpEhJgTIAYtIgGQQBCAqUkrNKMIKQgI5FAg3CjFIuIUHCGLDSkQGlwYggKUTACE5SA9G96RIUAMTCSIQyk6FSMYJCSlZJxskYhULFyzAiKItgyqQUkltgES2BAUEhJOGwybKoYIR0sGFFERHsvCxCq1AaiplmimEWAsQ8HvUUD1IhVa5itE5BEHcDWWAjcac4oTTDThJjNCnaIdYJ0sLmEVjklA5TUBTdqMCsHgV45KYZR2EAkhqCRAKWhlLRSI7KNazymAQrMU2yjaUGD0hyFENSDVAsJxKYRilVKBBgxHlQWTCD23iExXZoUNXKjZAAFmGmUkFnl4WYIaAoATYWiLOp3lHAo9BOwQmIJpyqMA1OVGdcVJhIXEyhFRhVfFl2IVUgQeI0uJFpqKTqVcT22EELCy1wUkcPQ0IwT7KIxuRCHsGIBGkFZPfGdAgFVAuonUlziKY4lsWh5JBQj2csk8gKkEGv5IL4hCdB+jzloheRAyWFCnnDwSY8i7BYJCmjoR0CEDskq5vqUro5VZxUQUJR7MITomH5YCXOHEwFswD0XUqqyu8BEr2YvkEAOEgUNq/oihExFQ/hFrRxeiPgCQXxhuqjxGG94paAMnMXglJSt6liRFOE4LAOmAGZpREstMsmTnwdFCxbrYisVCjVcZVQg5pQ2gduqqhBAUN0yROVCAVkRxQEkoxedRFWyPc0S3qCERYQgNpARQ3w7GeSEiOaYYKsUgsKoglBaZg0zwnGQqTcwoTLBaQGbBo6ZWIINhcHWgHBGgS2SrCyhnEgJkHhm2EUSeXSwo0Q1iAMSMhl4s4HNpEbJoGGQ0hayDwlQBygii0UREl9mSkjqzb8xN1GREoZKU2CaARFJHpSXUIAlFUANRilYwRhYGe2aIEYjzO1SFChtIMD68ZOaEnQyBBgBYtgKjklZpU7SgRhS6kEe2eOoxc3tJLkNAjkDiysDzbLCBAMA0OEQJWmZoSxSoRxAaK1ApNsDmxNvUHhRCJGGkLS4yYzFAimLZkq7etQl8bgSEhDVDFlC14gvNupr8JrtH2ogzdFUAFSSYuHrXVugCMoZp3s96XhDIwGU0sJg51aBTCYcEqi0ptkrNNoMJGyBkiTyhqUITLFiTuWFyI6idPquNMZKjkFNXrCiRRIhYRis8tTxNsYCyndZgXhA5gkEtFpj4lk2bLRVex9RGJbIUGRicREBgqH3CDiZUwMZAAxlxyAjWa+aksMw2DDqKghAlTFdEaiDUsWkQfQ4YNRFMIoKQ1hGKpaMZjARI7oWs4SYZKv76SkgA25fFhslBKiMEBjlGtgoOkGgBGQgRikogv9DDEu6+YZhQsJoRIQPgiWjsIc08QqIECUq40PhBBU0bYapblWIbwWghU0KEJOZDXvkk7mtKVUht4JC4Iu9GsKAgqYsyKNQWY2EhVAQriVW1hNNc8UnikRMUniIkMIimrqDYMAaSgrSCvqqgQndAEtKKQUYvGBJZjIghhhqHyBx5luKAkIkIBKhlIUDgxBoaWIdqdDgBBArDVKXsGhd3W7HWzkhZAUQAJWwgSKTc8rKqBgT2AFRJpCICkCwMTVbCMxd+iUqBArYLShyWOFWlgl6iFMlEM2yBWyBIOCNiREkLpDUU5iGk9sGiDM3WAA8QLGOoTRF6ICUoBHNUZhS7xMOutUxLwgliBNojNMKiBdQHH0RczmnBSuunvQABQT0SxwGKQInR78SBI6UwBZiVahjOZgQAg1VJEL25IjfAuDZIdianPvjFjMiUBHAb2PCTGi2oEVw0KShIBuaWS+rdkJQ5fMERA4SIF1ZZQWi4XMOaBQRhtCiaiCdCjQWAKhxAzsMCCcLB3FMqx3YaohiOiyYFqngqEdqmIk6E4tkxAuCsYt7Cq0IkNFjANTFJGB5RVAQwlQmEmbGwG1EMma0eLOU3rbKRGIWgxDIjJUEMbsmmfBOI4QSeL2AQQlVoUYFBwAQtRMmMBZxBSINA6LDJPVElsRYlFJVMTkfCXNVhVQhLrLGrp5n8iQImSrEQEl4sqQjYJhKAAkoJg+SXIwIjCTktLjEeFQkijBxaZABgHQFJyAZLnAYaBdjNMPrKx5NMAkYaAQbVECGSTYARCNCVU0gIzCzpeXhMUDQhqqNFbMibonbs9uhWi4UKWyVIgsjinRFIYUUJVFQaqw4piJDkuQxYDNSSEBGgsGAKhQFSjZnlRNwShSbOMoxzjbFHSIYcikMIpdEYesrJYFlkNgqoKRcCA1owXBpRJ5VDmyipogOJkxl044SIR2ugMSIWBoN2Ap7bFrT4LjgEpIiLE0zZyKWmCRiVmIAoZ6uIFVnSUVRc/KWarwVArATYlTBBUgTSUIo3Q2yJaEaE83DQFoYkQYlNJyWiU0XGwOFVQEsGbjoUD2CCyoY4wsKBAJDiSwnCojgEICyJM5kQQIQmZNKDEU9U4mdVwLJLXRS7unESFGVUkSmS4AdgtiQkELsMuai7iEEL0GcFE33jApFmxa5FQgsQ5LwSK93VpqYgJJWSQVi7ohSDMLjJdIlmIYjkIaOW2eagyMjyFgNQgAGBfUd1qQLQ9nskcYR8QGKD4ANEacZm8ZoiBV7PF82a2R8ESU1gQniiiAxqJwsgJ31MOHSlQMzMQFYwaK4IS1TFeIZrkoKNiAMjXV+WWZg4aVhA3DH7odz3NMjUYoypIkduJmrpISCbd8M3LFHCBhpNClCTqaPoPueAmCAjEjaKWpYjCiUusHVqwa0ZgxZuOM2DhAQVODWCcL1a5iNRsgegM2iSCY2pUI5nVQADBMEHKJjbnN+ApilBCpErOipQIg9p7INR7Qmg8VdWsOThuSIXMFgiKsSLBIEIyuMGOUyFCVpQ0QWkbuSTKgcUAAqErdAEgVkqoosvxi09C4SiEl2uBF+mJigWya0EQoUsjJlorwCT1YiyiMT2tsQooIULgzgwk06r1CKVkoCo0qFtUcghINTJDZtaWi8ltlQCBqW92okMRggmAuWikhQFQMZIIbKKWiW1UJSoVaJBNmHqATgLbNlKRCvEwNNCM0GbFcZShAZlJdBubIxKltAwadMSkBUEhlsUYoZHcgDRMSnZJanhfyjoAAyOoy2QCyXF6JjUyZO1A0mzcWcM1RygOpObLTxGLIXpcbU7SiQ8Kg5qCw8TJJQTAgozUEqGGrCI/gkIDiaioiQISbFLUJCCiMWAFQYwsUHtBAijSwVzbKRNCAyWTNEmrpkDWK7SKBVcZqIIxlSgrxKKsj9W4Szf6ENABShI7BaNCxmOjKSYYi54aQKBCsJKRjLltsZCphCTOEpCvBBIcB2MKUVSiAFKktnciKTK1SRwGDAVpO6a27JaqxzgILHdWlViwpICp7AouniE3QjIe1M6TSNNoItWYqUxaKhkQNGgNn9oo7TUubRFMqxcaYxY1WBbs2UNKujrQXDFoJtx6TAQAGKUqgiRG8eyxsyUBNluUmnR4UkiANMKqwCSkqtIATI0JsklmYEEGawUgmWU5w5SkG19sKy0AAxKC4N+FIsObYaookIEEq1RXFHANEFw6JmmqINYRXROFxyQma3GBNhOWiuEY5BMwSxRRKyiTWBqIcVk8Bw5jiUVOlxiSyIhBk1mooJZQYKsOEHGiWliAnO2EOEpMcSIIjxhGlRTIFOkYghBhCTSBMiQmkWQ2tZVoCOIEYMx2hWpmIR0amVBo1Iypgx1UHG2QzZLfK2DowpLdgFlYPPPNmOOABeCoOTZkiBTwmSkj9UUrNJUgRcfBuQ5TkPSAgQREGPMDNAoB+x58TGMnkE74cGUmAjKXoA1Oyx432jkkoCNQXsbDEInGiyoWUnhUXhGgCGpKcSD2bJkpK00wyBJkxGFVR2I5BiOIxhKO6HiocsZpUXrkc65BkmpDNUCVIFQRSnJAGMBsHAEBTzXQy041BCFPUhJJq6RiWyhlbjRIlUANNEHaYEygHf9xC0LPFbki/rNENz4maAZpGxKSEDTbIhCrCKCJCDScqZ+iirZ6CXRiNyfQVgQxh2J6OnszhTHkLUBCBGS992ac5S43jQnlFoAUb5D5bBclUgkyQyLJ0XQlfWR2KVZAIbVAoYpAt1IboQBSzJVttQnyg3UVSCTe5DUZIRDdiGaPMGltF4fMqSAC+KHKIDpnRUUhlwhSSRHcjz6uwJgiEFmTckBVCNh2kJjCwlsphrbGMVJXQKsFwVaiKSiJoKVqBHOtlE5woyKAQAgaqMRWLMLwZAhFXAykGWsuIMZmAzgstNuIETEc2T6wD2khyG4jCYmIQa3K3NOg6DYEKSGGUMCjg5DvOMwyspi2mngbdWTYcMCbjZqG4TDbGccjUjhnayDK339dIINMBI1ouRU7vbKNoFBwdsjNxB21khiosVDEzkmWStHonm1RpvMy8c+1AyaQix2TdOMcKaKuhFNojswpbYr+JNIszcQFyHIQlpc1AMoBMILkN7Ef1cGBGQ2xbEOwZsHoVQccBGylEFwkCXsww5zvpYvHAUspbSnXCHOSJK8VjyQhCRCgyYy0C+igQoLwMBSMjoCH1gooSwJQCZaBIM8maO4Vi0ysnqJzR4zS/OpEhVmxVJI3wxw6pgJZ5Spw7cZSpIpRr3JYRyyGaIECUX0a5WfV4wKQGrLYSCojSBNFALCZ6VJELLBgnYF14o0DRmEVJC7ANFESS9hGIIahN1CVAcaLFRmMmtEmAGEKI5S/UIKSYBwC0JIVGAsV1AkMlIJgFByumSgcRUWIVo0RRPFCDUV4rToPiYWB0esjopLjRkllo9ywpJTwe7m3kPEqCZYQSx+O1wRjBrIDI6nWC2WrKWDuVSeGkLjFTklCJ5ZEmlpowBowtCQpAIedKAAYlAjOJ0FxGVDcQUwnh9B1xhyYuzBkWkgxR6IGS0pyvU5CEBdZZKY2OczjGSSrQRgEEDMkoamY6+d2jAQ=='
